import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, readDataFile } from "@marquetry/source-kit";
import type { Configuration } from "../configuration.ts";
import type { DocSet } from "../versions.ts";

export interface SidebarsFile {
  file: string;
  /** By their names. */
  sidebars: Data;
  /** Whether some that were read so far had entries that only a package could tell. */
  lacksEntries(): boolean;
}

export async function readSidebars(
  folder: SiteFolder,
  { programs }: Configuration,
  { sidebarFile: file }: DocSet,
): Promise<SidebarsFile | undefined> {
  if (file === undefined) return undefined;
  if (/\.json$/i.test(file))
    return { file, sidebars: dataOf(readDataFile(folder, file)), lacksEntries: () => false };
  const { value, known, lacksEntries } = await programs.evaluate(file, { isSidebar: () => true });
  return { file, sidebars: known(value), lacksEntries };
}
