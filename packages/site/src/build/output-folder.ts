import {
  closeSync,
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { errorCodeOf } from "../folder/failure.ts";
import { isInside, realPathOf } from "../folder/paths.ts";

const REPLACE_NOT_FOLLOW = constants.O_WRONLY | constants.O_CREAT | constants.O_TRUNC | constants.O_NOFOLLOW;

/** The only way that a build changes the disk. No path or symbolic link leads it out of its folder. */
export class OutputFolder {
  /** A real absolute path, of a folder that exists. */
  readonly root: string;
  private readonly madeFolders: Set<string>;

  constructor(root: string) {
    this.root = root;
    this.madeFolders = new Set([root]);
  }

  write(file: string, content: string | Uint8Array): void {
    const descriptor = openSync(this.prepare(file), REPLACE_NOT_FOLLOW);
    try {
      writeFileSync(descriptor, content);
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
    // An earlier copy may be read-only, as its source is.
    rmSync(path, { force: true });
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
    if (!isInside(folder, this.root) || realPathOf(folder) !== folder) return;
    try {
      rmSync(path, { force: true });
      for (; folder !== this.root; folder = dirname(folder)) rmdirSync(folder);
    } catch {
      // What is there now, or what else the folder holds, is not ours.
    }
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
