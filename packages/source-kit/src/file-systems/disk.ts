import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import type { FileStatus, FileSystem, FolderEntry } from "@marquetry/site-model";

/** The files of this machine. */
export const diskFileSystem: FileSystem = {
  read: (path) => readFileSync(path),
  list: (path) => readdirSync(path, { withFileTypes: true }).map(entryOf),
  stat,
  realPath: (path) => realpathSync(path),
};

function entryOf(entry: Dirent): FolderEntry {
  return { name: entry.name, kind: entry.isSymbolicLink() ? "link" : kindOf(entry) };
}

function kindOf(entry: Pick<Dirent, "isFile" | "isDirectory">): FileStatus["kind"] {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "folder" : "other";
}

function stat(path: string): FileStatus | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    return { kind: kindOf(stats), size: stats.size, stamp: `${stats.ino}:${stats.size}:${stats.ctimeMs}` };
  } catch {
    // The path leads through a file, a loop of links or a folder that is closed to us.
    return undefined;
  }
}
