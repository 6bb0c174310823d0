import { isRecord } from "@marquetry/core/kit";
import { Unknown } from "@marquetry/sandbox";
import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, readDataFile } from "@marquetry/source-kit";
import type { Configuration } from "../configuration.ts";
import type { ApiDocs } from "../openapi/api-docs.ts";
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
  { programs, site }: Configuration,
  { sidebarFile: file }: DocSet,
  api: ApiDocs,
): Promise<SidebarsFile | undefined> {
  if (file === undefined) return undefined;
  if (/\.json$/i.test(file))
    return { file, sidebars: dataOf(readDataFile(folder, file)), lacksEntries: () => false };
  const { value, known, lacksEntries } = await programs.evaluate(file, { isSidebar: () => true });
  return {
    file,
    sidebars: known(withItems(value, (part) => api.sidebarFor(part, file, site))),
    lacksEntries,
  };
}

/** The value, with the items that `itemsFor` gives in place of a part. */
function withItems(value: unknown, itemsFor: (part: unknown) => Data[] | undefined): unknown {
  if (value instanceof Unknown) return itemsFor(value) ?? value;
  if (Array.isArray(value)) return value.map((item) => withItems(item, itemsFor));
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withItems(inner, itemsFor)]));
}
