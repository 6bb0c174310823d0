import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { scratchPath } from "@marquetry/source-kit";
import { mustStayInPlace, overwrite } from "./overwrite.ts";

/**
 * Writes a file so that it holds all of the old content or all of the new, whenever the process ends.
 * A symbolic link stays one, and the permissions, the owner and hard links stay.
 */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const temporary = scratchPath(dirname(target), ".marquetry");
  try {
    writeSuccessor(temporary, content, target);
    if (!mustStayInPlace(target, temporary)) {
      renameSync(temporary, target);
      return;
    }
    overwrite(target, Buffer.from(content));
    rmSync(temporary);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes a new file through to the disk, with the permissions and owner of the one whose place it is to take. */
export function writeSuccessor(path: string, content: string | Uint8Array, predecessor: string): void {
  const stats = statSync(predecessor, { throwIfNoEntry: false });
  // Renaming would get past a read-only file.
  if (stats) accessSync(predecessor, constants.W_OK);
  const descriptor = openSync(path, "wx");
  try {
    if (stats) inherit(descriptor, stats);
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function inherit(descriptor: number, { uid, gid, mode }: Stats): void {
  try {
    fchownSync(descriptor, uid, gid);
  } catch {
    // Few users may give a file away. `mustStayInPlace` sees the other owner.
  }
  fchmodSync(descriptor, mode);
}
