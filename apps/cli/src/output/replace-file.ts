import { randomUUID } from "node:crypto";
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
import { dirname, join } from "node:path";

/**
 * Writes a file so that it holds all of the old content or all of the new, whenever the process ends.
 * A symbolic link stays one. The permissions are those of `like`, if that file exists.
 */
export function replaceFile(path: string, content: string | Uint8Array, like = path): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const mode = statSync(like, { throwIfNoEntry: false })?.mode;
  // Renaming would get past a read-only file.
  if (mode !== undefined) accessSync(like, constants.W_OK);
  const temporary = join(dirname(target), `.marquetry-${randomUUID()}.tmp`);
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      if (mode !== undefined) fchmodSync(descriptor, mode);
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
