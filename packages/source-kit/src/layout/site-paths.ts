import { posix, relative, resolve, sep } from "node:path";
import type { SiteFile, SiteFolder } from "@marquetry/site-model";
import { isInside, isPageFile } from "../addresses/paths.ts";
import { realPathOf } from "../file-systems/queries.ts";

/** The URL of the folder that some parts name together. No part can climb out of the site. */
export function folderUrlOf(...parts: string[]): string {
  return posix.join("/", parts.join("/").replace(/[\\\p{Cc}]/gu, "-"), "/");
}

/** The shortest path to a folder from the one being built: empty, or ending in a slash. */
export function folderPathOf(folder: SiteFolder, ...parts: string[]): string {
  const { root } = folder.bounds;
  const path = relative(root, resolve(root, ...parts)).replaceAll(sep, "/");
  return path && `${path}/`;
}

/** Whether a folder may be read. One that is only guessed at needs no warning if it may not. */
export function isWithinReach(folder: SiteFolder, path: string): boolean {
  const { root, boundary } = folder.bounds;
  return isInside(realPathOf(resolve(root, path), folder.fileSystem), boundary);
}

/** A folder whose files are all published at the top of the site. */
export function publicFiles(folder: SiteFolder, path: string): SiteFile[] {
  return folder.list(path).map((file) => ({ file, url: `/${file.slice(path.length)}` }));
}

/** The pictures and downloads among `files`, which are below `path`, published below `url`. */
export function linkedFiles(files: string[], path: string, url: string): SiteFile[] {
  return files
    .filter((file) => !isPageFile(file))
    .map((file) => ({ file, url: url + file.slice(path.length), onlyIfLinked: true }));
}

/** A configuration that is a program, under any of its extensions. */
export function programNamed(folder: SiteFolder, stem: string): string | undefined {
  const extensions = ["js", "ts", "mjs", "mts", "cjs", "cts", "json"];
  return extensions.map((extension) => folder.spellingOf(`${stem}.${extension}`)).find(Boolean);
}

/** `edit_url` for a tool that adds a page's path from its own folder, `site`, to an address. */
export function editUrlFrom(
  folder: SiteFolder,
  site: string,
  address: string | undefined,
): string | undefined {
  const { root } = folder.bounds;
  const path = relative(resolve(root, site), root).replaceAll(sep, "/");
  return address && `${address.replace(/\/?$/, "/")}${path && `${path}/`}{path}`;
}
