import { posix } from "node:path";
import { folderOf } from "../addresses/paths.ts";

/** The path that leads from one file to another. */
export const pathBetween = (from: string, to: string): string =>
  posix.relative(`/${folderOf(from)}`, `/${to}`);

/** The relative address that leads from the page at one URL to another URL. */
export function hrefBetween(from: string, to: string): string {
  const path = posix.relative(folderOf(from), to) || ".";
  return to.endsWith("/") ? `${path}/` : path;
}

/** Encodes only what would end a path, or be taken for an encoding or for the end of a scheme. */
export const asAddress = (path: string): string => path.replace(/[%?# ]|(?<=^[^/]*):/g, encodeURIComponent);
