import {
  closeSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { errorCodeOf, isInside } from "@marquetry/source-kit";
import { checksumOf, checksumOfFile } from "./checksum.ts";

const REPLACE_NOT_FOLLOW = constants.O_WRONLY | constants.O_CREAT | constants.O_TRUNC | constants.O_NOFOLLOW;

/** The only way that a build changes the disk. No path or symbolic link leads it out of its folder. */
export class OutputFolder {
  /** A real absolute path. The folder must exist before anything is written. */
  readonly root: string;
  /** Of each file that was written, or would have been had the disk had room. */
  readonly checksums = new Map<string, string | undefined>();
  private readonly madeFolders: Set<string>;
  private readonly realFolders = new Set<string>();

  constructor(root: string) {
    this.root = root;
    this.madeFolders = new Set([root]);
  }

  /** Undefined unless a plain file is there, inside the folder and behind no symbolic link. */
  statOf(file: string): Stats | undefined {
    const path = join(this.root, file);
    try {
      const stats = lstatSync(path, { throwIfNoEntry: false });
      return stats?.isFile() && this.isRealFolder(dirname(path)) ? stats : undefined;
    } catch {
      return undefined;
    }
  }

  write(file: string, content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    const descriptor = openSync(this.prepare(file), REPLACE_NOT_FOLLOW);
    this.checksums.set(file, checksumOf(bytes));
    try {
      writeFileSync(descriptor, bytes);
    } catch (error) {
      // Half a file would pass for a whole one.
      rmSync(join(this.root, file), { force: true });
      throw error;
    } finally {
      closeSync(descriptor);
    }
  }

  copy(source: string, file: string): void {
    const path = this.prepare(file);
    const there = lstatSync(path, { throwIfNoEntry: false });
    if (there && !there.isFile()) throw new Error("a folder or a symbolic link is in the way");
    // An earlier copy may be read-only, as its source is.
    rmSync(path, { force: true });
    this.checksums.set(file, checksumOfFile(source));
    try {
      copyFileSync(source, path);
    } catch (error) {
      rmSync(path, { force: true });
      throw error;
    }
  }

  /** Removes a file, and the folders that this leaves empty. */
  remove(file: string): void {
    const path = join(this.root, file);
    let folder = dirname(path);
    if (!this.statOf(file)) return;
    try {
      rmSync(path, { force: true });
      for (; folder !== this.root; folder = dirname(folder)) {
        rmdirSync(folder);
        this.madeFolders.delete(folder);
      }
    } catch {
      // What is there now, or what else the folder holds, is not ours.
    }
  }

  private isRealFolder(folder: string): boolean {
    if (folder === this.root || this.realFolders.has(folder)) return true;
    const isReal =
      isInside(folder, this.root) && this.isRealFolder(dirname(folder)) && lstatSync(folder).isDirectory();
    if (isReal) this.realFolders.add(folder);
    return isReal;
  }

  private prepare(file: string): string {
    const path = join(this.root, file);
    if (!isInside(dirname(path), this.root)) throw new Error("it is outside the output folder");
    this.makeFolder(dirname(path));
    return path;
  }

  private makeFolder(folder: string): void {
    if (this.madeFolders.has(folder)) return;
    this.makeFolder(dirname(folder));
    try {
      mkdirSync(folder);
    } catch (error) {
      if (errorCodeOf(error) !== "EEXIST") throw error;
      if (!lstatSync(folder).isDirectory()) throw new Error("a file or a symbolic link is in the way");
    }
    this.madeFolders.add(folder);
  }
}
