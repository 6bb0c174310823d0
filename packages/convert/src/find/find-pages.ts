import { dirname, join, resolve, sep } from "node:path";
import { type Diagnostic, type Dialect, MarquetryError } from "@marquetry/core";
import { isFolder } from "@marquetry/file-kit";
import { realPathOf } from "@marquetry/source-kit";
import { folderContent } from "./folder-content.ts";

export interface FoundFile {
  /** From the working directory, with forward slashes. */
  file: string;
  /** The folder that was named, or the one that holds a file that was. */
  root: string;
  /** The dialect that a folder with no marker file looks to be in. */
  dialect?: string | Dialect;
}

export interface FoundFiles {
  pages: FoundFile[];
  /** Files that list pages by their paths. */
  navigation: FoundFile[];
  others: FoundFile[];
  /** The folders in which a navigation file's paths start. */
  pageRoots: string[];
  /** What could not be listed. */
  diagnostics: Diagnostic[];
}

export interface FindOptions {
  /** A folder to leave out. */
  except?: string;
  /** Takes the files with this extension for a folder's pages. */
  extension?: string;
  /** A folder without pages is no error. */
  mayBeEmpty?: boolean;
}

/**
 * The files that paths name.
 * A file is a page, and a folder has those that a build would read, with its drafts.
 */
export async function findFiles(paths: string[], options: FindOptions = {}): Promise<FoundFiles> {
  const found: FoundFiles[] = [];
  for (const path of paths) found.push(isFolder(path) ? await inFolder(path, options) : onlyFile(path));
  const seen = new Set<string>();
  const isNew = ({ file }: FoundFile): boolean =>
    !seen.has(resolve(file)) && Boolean(seen.add(resolve(file)));
  const each = (part: "pages" | "navigation" | "others"): FoundFile[] =>
    found.flatMap((files) => files[part]).filter(isNew);
  const pageRoots = found.flatMap((files) => files.pageRoots);
  const diagnostics = found.flatMap((files) => files.diagnostics);
  return {
    navigation: each("navigation"),
    pages: each("pages"),
    others: each("others"),
    pageRoots,
    diagnostics,
  };
}

/** The files to convert. When `dialect` is `json`, a folder's pages are its trees. */
export function findPages(
  paths: string[],
  { dialect }: { dialect?: string },
  except?: string,
): Promise<FoundFiles> {
  return findFiles(paths, { except, extension: dialect === "json" ? ".json" : undefined });
}

const withSlashes = (path: string): string => path.replaceAll(sep, "/");

function onlyFile(path: string): FoundFiles {
  const pages = [{ file: withSlashes(path), root: dirname(path) }];
  return { pages, navigation: [], others: [], pageRoots: [], diagnostics: [] };
}

async function inFolder(root: string, { except, extension, mayBeEmpty }: FindOptions): Promise<FoundFiles> {
  const content = await folderContent(root, except && realPathOf(resolve(except)));
  const locate = (file: string): FoundFile => ({
    file: withSlashes(join(root, file)),
    root,
    dialect: content.dialect,
  });
  const all = [...content.pages, ...content.others];
  const pages = new Set(extension ? all.filter((file) => file.endsWith(extension)) : content.pages);
  if (pages.size === 0 && !mayBeEmpty) {
    const hint = `Name a folder that holds ${extension ?? ".md, .mdx or .mq"} files.`;
    throw new MarquetryError({ id: "pages-missing", message: `There are no pages in ${root}.`, hint });
  }
  return {
    pages: [...pages].map(locate),
    navigation: content.navigation.map(locate),
    others: all.filter((file) => !pages.has(file)).map(locate),
    pageRoots: content.pageRoots.map((folder) => join(root, folder)),
    diagnostics: content.diagnostics.map((one) => ({ ...one, file: locate(one.file).file })),
  };
}
