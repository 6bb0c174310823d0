import { closeSync, openSync, readSync } from "node:fs";
import { dirname, sep } from "node:path";
import { LIMITS, MarquetryError } from "@marquetry/core";
import { reasonOf } from "@marquetry/source-kit";

const STDIN = 0;
const CHUNK_BYTES = 256 * 1024;
// The parser holds the limit on a page exactly. This one only ends input that never would.
const MOST_BYTES = 4 * LIMITS.pageSize;

export interface Input {
  /** Its name in diagnostics. */
  file: string;
  /** Where its includes are looked for. */
  folder: string;
  bytes: Uint8Array;
}

/** Reads a file named on the command line, or standard input for `-`. */
export function readInput(path: string): Input {
  if (path === "-") return { file: "<stdin>", folder: ".", bytes: readAll(STDIN, "Standard input") };
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    return { file: path.replaceAll(sep, "/"), folder: dirname(path), bytes: readAll(descriptor, path) };
  } catch (error) {
    throw explained(error, path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function readAll(descriptor: number, name: string): Uint8Array {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks: Buffer[] = [];
  for (let total = 0; total <= MOST_BYTES; ) {
    const length = readChunk(descriptor, buffer);
    if (length === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(buffer.subarray(0, length)));
    total += length;
  }
  throw new MarquetryError({
    id: "limit-page-size",
    message: `${name} is larger than the limit of ${LIMITS.pageSize / 2 ** 20} MiB a page.`,
    hint: "Split it into several pages.",
  });
}

function readChunk(descriptor: number, buffer: Buffer): number {
  while (true) {
    try {
      return readSync(descriptor, buffer);
    } catch (error) {
      // A non-blocking pipe says this while its writer is still at work.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Bun.sleepSync(1);
    }
  }
}

function explained(cause: unknown, path: string): unknown {
  const { code } = cause as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") {
    const hint = "Check the path, or give - to read standard input.";
    return new MarquetryError({ id: "file-missing", message: `There is no file ${path}.`, hint }, { cause });
  }
  if (code === "EISDIR") {
    const hint = "Name one page in it, or use `marquetry build` for a whole folder.";
    return new MarquetryError({ id: "file-unreadable", message: `${path} is a folder.`, hint }, { cause });
  }
  if (code === undefined) return cause;
  const message = `${path} cannot be read: ${reasonOf(cause)}.`;
  const hint = "Check the path and its permissions.";
  return new MarquetryError({ id: "file-unreadable", message, hint }, { cause });
}
