import type { SiteFolder, SitePage } from "@marquetry/site-model";
import { dataOf, type PageHeader, readDataFile, readPageHeaders, stringOf } from "@marquetry/source-kit";

/** The translation under a key, if there is one. */
export type Messages = (key: string) => string | undefined;

export function readMessages(folder: SiteFolder, file: string): Messages {
  const messages = folder.has(file) ? dataOf(readDataFile(folder, file)) : {};
  return (key) => stringOf(dataOf(messages[key]).message);
}

/** The text that a page has in one language. */
export interface PageText {
  header: PageHeader;
  /** From its plugin's folder. */
  path: string;
  place: Pick<SitePage, "file" | "from">;
}

/** Each page's translation, or else its original. A file that only the translation has is no page. */
export function textsOf(
  folder: SiteFolder,
  originals: PageHeader[],
  root: string,
  translated: string | undefined,
): PageText[] {
  const pathOf = (file: string): string => file.slice(root.length);
  if (translated === undefined)
    return originals.map((header) => ({ header, path: pathOf(header.file), place: { file: header.file } }));
  const existing = new Set(folder.list(translated));
  const files = originals.map(({ file }) => translated + pathOf(file)).filter((file) => existing.has(file));
  const headers = new Map(readPageHeaders(folder, files).map((header) => [header.file, header]));
  return originals.map((original) => {
    const path = pathOf(original.file);
    const file = translated + path;
    const header = headers.get(file);
    return { header: header ?? original, path, place: header ? { file } : { file, from: original.file } };
  });
}
