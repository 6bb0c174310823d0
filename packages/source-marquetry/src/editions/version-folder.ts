import { resolve } from "node:path";
import type { Problem } from "@marquetry/core";
import type { LinkRule, SiteFile, SiteFolder } from "@marquetry/site-model";
import {
  findNavigationFile,
  folderPathOf,
  folderWithin,
  mountRef,
  OWN_CONFIGURATION,
  readFolderLayout,
  realPathOf,
  reportAtLine,
} from "@marquetry/source-kit";
import type { Version } from "./plan.ts";

export type NavigationFile = NonNullable<ReturnType<typeof findNavigationFile>>;

/** What a version's folder holds. Each file is a path from the site's folder. */
export interface VersionFolder {
  version: Version;
  /** The folder itself, and its folder of pages. Each is empty, or ends in a slash. */
  start: string;
  root: string;
  pages: string[];
  /** Their URLs are those of a site with this version alone. */
  files: SiteFile[];
  links?: LinkRule;
  navigationFile?: NavigationFile;
}

/** Undefined if its ref cannot be read, which is reported. */
export function readVersionFolder(
  folder: SiteFolder,
  version: Version,
  all: Version[],
  configured: boolean,
): VersionFolder | undefined {
  const ref = version.setting?.ref;
  const site = ref ? mountRef(folder, ref) : "";
  if (typeof site !== "string") {
    reportAtVersion(folder, version, site);
    return undefined;
  }
  const startOf = (one: Version): string => folderPathOf(folder, site, one.folder);
  const start = startOf(version);
  const inner = all.map(startOf).filter((other) => other !== start && other.startsWith(start));
  const isOwn = (file: string): boolean => !inner.some((other) => (start + file).startsWith(other));

  if (folder.fileSystem.stat(resolve(folder.bounds.root, start))?.kind !== "folder")
    return { version, start, root: start, pages: [], files: [] };
  return within(folder, start, (own) => {
    const { root, pages, files, links } = readFolderLayout(own, configured);
    const found = findNavigationFile(own, root, pages);
    return {
      version,
      start,
      root: start + root,
      pages: pages.filter((file) => file !== found?.file && isOwn(file)).map((file) => start + file),
      files: files.filter(({ file }) => isOwn(file)).map((one) => ({ ...one, file: start + one.file })),
      links: { ...links, root: start + root },
      navigationFile: found && { ...found, file: start + found.file },
    };
  });
}

/** The navigation file among `files`, which are those of a language whose folder is `root`. */
export function navigationFileAmong(
  folder: SiteFolder,
  root: string,
  files: string[],
): NavigationFile | undefined {
  const names = files.filter((file) => file.startsWith(root)).map((file) => file.slice(root.length));
  if (names.length === 0) return undefined;
  const found = within(folder, root, (own) => findNavigationFile(own, "", names));
  return found && { ...found, file: root + found.file };
}

export function reportAtVersion(folder: SiteFolder, { setting }: Version, problem: Problem): void {
  const written = setting?.ref ?? setting?.folder ?? setting?.name ?? "";
  const fits = (line: string): boolean => line.includes(`"${written}"`) || line.includes(`'${written}'`);
  reportAtLine(folder, folder.find(OWN_CONFIGURATION) ?? ".", fits, problem);
}

/** Reads the folder at `start` as if it were a site's, and reports to `folder`. */
function within<Result>(folder: SiteFolder, start: string, read: (inner: SiteFolder) => Result): Result {
  if (start === "") return read(folder);
  const { bounds, fileSystem } = folder;
  const root = realPathOf(resolve(bounds.root, start), fileSystem);
  const inner = folderWithin({ ...bounds, root }, { fileSystem });
  const result = read(inner);
  for (const one of inner.diagnostics) folder.diagnostics.push({ ...one, file: start + one.file });
  for (const path of inner.named) folder.named.add(path);
  return result;
}
