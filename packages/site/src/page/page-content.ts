import { decode } from "@marquetry/core/internal";
import type { SiteFolder } from "../folder/site-folder.ts";
import type { SourcePage } from "../sources/source.ts";

/** A page's file, followed by what its source generates for it. Throws if the file cannot be read. */
export function pageContent(folder: SiteFolder, { file, generated }: SourcePage): Uint8Array {
  if (generated === undefined) return folder.readListed(file);
  const written = folder.has(file) ? `${decode(folder.readListed(file), file).text ?? ""}\n\n` : "";
  return new TextEncoder().encode(written + generated);
}
