import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { scratchPath } from "@marquetry/site/internal/content";

/**
 * Writes a file so that it holds all of the old content or all of the new, whenever the process ends.
 * A symbolic link stays one, and the permissions stay.
 */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const temporary = scratchPath(dirname(target), ".marquetry");
  try {
    writeSuccessor(temporary, content, target);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Writes a new file through to the disk, with the permissions of the one whose place it is to take. */
export function writeSuccessor(path: string, content: string | Uint8Array, predecessor: string): void {
  const mode = statSync(predecessor, { throwIfNoEntry: false })?.mode;
  // Renaming would get past a read-only file.
  if (mode !== undefined) accessSync(predecessor, constants.W_OK);
  const descriptor = openSync(path, "wx");
  try {
    if (mode !== undefined) fchmodSync(descriptor, mode);
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
