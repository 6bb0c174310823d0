import { sep } from "node:path";

/** The extensions that make a file a page. */
export const PAGE_EXTENSIONS = [".md", ".mdx", ".mq", ".markdown"];
const PAGE_EXTENSION = /\.(?:md|mdx|mq|markdown)$/i;

/** Whether a file has one of the extensions of a page, in any letter case. */
export const isPageFile = (file: string): boolean => PAGE_EXTENSION.test(file);
/** `guide/a` for `guide/a.md`. Any other extension stays. */
export const withoutPageExtension = (file: string): string => file.replace(PAGE_EXTENSION, "");

/** The folder of a slash-separated path, with its final slash. Empty at the top. */
export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
/** The last name in a path: `a.md` for `guide/a.md`. */
export const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
/** The last name in a path, without a page's extension: `a` for `guide/a.md`. */
export const stemOf = (file: string): string => withoutPageExtension(nameOf(file));

/** `A.md` for `A.MD`. */
export const withLowerCaseExtension = (file: string): string =>
  file.replace(/\.\w+$/, (extension) => extension.toLowerCase());

/** Whether a page stands for its folder. */
export const isIndexPage = (file: string): boolean => /^(?:_?index|readme)$/i.test(stemOf(file));

/** Whether an absolute path is `folder` or lies below it. */
export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** Orders text the same way on every machine. */
export function compareText(left: string, right: string): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}
