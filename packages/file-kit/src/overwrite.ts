import { closeSync, fsyncSync, ftruncateSync, lstatSync, openSync, readFileSync, writeSync } from "node:fs";

/** Whether renaming `successor` over a file would part it from its other names, or give it another owner. */
export function mustStayInPlace(path: string, successor: string): boolean {
  const [old, next] = [lstatSync(path, { throwIfNoEntry: false }), lstatSync(successor)];
  if (!old?.isFile() || !next.isFile()) return false;
  return old.nlink > 1 || old.uid !== next.uid || old.gid !== next.gid;
}

/** Writes into the file itself. It is never emptied first, and a write that fails is undone. */
export function overwrite(path: string, bytes: Uint8Array): void {
  const before = readFileSync(path);
  const descriptor = openSync(path, "r+");
  try {
    fill(descriptor, bytes);
  } catch (error) {
    fill(descriptor, before);
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

function fill(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, done);
  }
  ftruncateSync(descriptor, bytes.length);
  fsyncSync(descriptor);
}
