import { join, posix } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import { compareText, isIgnored, isInside, realPathOf } from "@marquetry/source-kit";

/** Where projects keep packages that their docs find only because they are installed. */
const USUAL_PLACES = [
  "",
  "src",
  "python",
  "lib",
  "packages/*",
  "packages/*/src",
  "libs/*",
  "libs/*/src",
  "*/src",
];

export function isFolder({ bounds, fileSystem }: SiteFolder, path: string): boolean {
  const absolute = join(bounds.root, path);
  return (
    fileSystem.stat(absolute)?.kind === "folder" &&
    isInside(realPathOf(absolute, fileSystem), bounds.boundary)
  );
}

/** The names in a folder of the repository. Any other path has none. */
export function namesIn(folder: SiteFolder, path: string): string[] {
  if (!isFolder(folder, path)) return [];
  const names = folder.fileSystem.list(join(folder.bounds.root, path)).map(({ name }) => name);
  return names.filter((name) => !isIgnored(name)).sort(compareText);
}

/** The folders that a path stands for, in which `*` is any name. */
export function foldersMatching(folder: SiteFolder, pattern: string): string[] {
  let found = ["."];
  for (const part of pattern.split("/")) {
    const glob = part.includes("*") && new Bun.Glob(part);
    found = found.flatMap((path) => {
      const names = glob ? namesIn(folder, path).filter((name) => glob.match(name)) : [part];
      return names.map((name) => posix.join(path, name));
    });
  }
  return found.filter((path) => isFolder(folder, path));
}

/** The given folders, and then the usual ones in the site's folder and in each above it. */
export function searchPaths(folder: SiteFolder, given: string[]): string[] {
  const patterns = [...given];
  const { root } = folder.bounds;
  for (let above = "."; isFolder(folder, above); above = posix.join(above, "..")) {
    patterns.push(...USUAL_PLACES.map((place) => posix.join(above, place)));
    if (join(root, above) === join(root, above, "..")) break;
  }
  return [...new Set(patterns.flatMap((pattern) => foldersMatching(folder, pattern)))];
}
