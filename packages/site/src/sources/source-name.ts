import { SiteFolder } from "../folder/site-folder.ts";
import { detectSource } from "./table.ts";

/** What `source` must be for a folder to stay as it is read. */
export function sourceNameOf(dir: string): string {
  return detectSource(SiteFolder.open(dir)).name;
}
