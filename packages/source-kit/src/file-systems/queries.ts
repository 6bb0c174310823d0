import { basename, dirname, join } from "node:path";
import type { FileSystem } from "@marquetry/site-model";
import { diskFileSystem } from "./disk.ts";
import { reasonOf } from "./failure.ts";

/** An absolute path with symbolic links followed, as far as it exists. */
export function realPathOf(path: string, files: FileSystem = diskFileSystem): string {
  try {
    return files.realPath(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPathOf(parent, files), basename(path));
  }
}

/** The names in a folder, sorted. None, if it is missing or cannot be listed. */
export function namesInFolder(path: string, files: FileSystem = diskFileSystem): string[] {
  try {
    return files
      .list(path)
      .map(({ name }) => name)
      .sort();
  } catch {
    return [];
  }
}

/** Differs whenever a file may have. Empty if there is no such file. */
export function stampOf(path: string, files: FileSystem): string {
  return files.stat(path)?.stamp ?? "";
}

/** Reads a file. A failure's message is its reason in words, with no system code or full path. */
export function readBytes(path: string, files: FileSystem = diskFileSystem): Uint8Array {
  try {
    return files.read(path);
  } catch (cause) {
    throw new Error(reasonOf(cause), { cause });
  }
}
