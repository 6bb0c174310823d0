import { statSync } from "node:fs";
import { MarquetryError } from "@marquetry/core";

/** Throws if there is nothing at the path. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code !== "ENOENT" && code !== "ENOTDIR") throw cause;
    const message = `There is no file or folder ${path}.`;
    throw new MarquetryError({ id: "file-missing", message, hint: "Check the path." }, { cause });
  }
}
