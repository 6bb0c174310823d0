/**
 * Read-only access to files by absolute path. Sources and plugins reach files only through this, so the same
 * code reads a disk, a commit, an editor's unsaved text or a test's table of files.
 * A failure is thrown as an error with a `code` such as `ENOENT`.
 */
export interface FileSystem {
  read(path: string): Uint8Array;
  /** What a folder holds, in any order. */
  list(path: string): FolderEntry[];
  /** Follows symbolic links. Undefined if nothing can be reached there. */
  stat(path: string): FileStatus | undefined;
  /** The path with every symbolic link followed. */
  realPath(path: string): string;
}

export interface FolderEntry {
  name: string;
  kind: "file" | "folder" | "link" | "other";
}

export interface FileStatus {
  kind: "file" | "folder" | "other";
  /** In bytes. */
  size: number;
  /** Differs whenever the content may have changed. */
  stamp: string;
}
