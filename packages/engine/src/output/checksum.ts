import { closeSync, openSync, readSync } from "node:fs";

const CHUNK_BYTES = 256 * 1024;

/** Tells an edited file from the one that was written. It is no defence against forgery. */
export const checksumOf = (bytes: Uint8Array): string => format(bytes.length, Bun.hash.crc32(bytes));

export const sizeIn = (checksum: string): number => Number.parseInt(checksum, 10);

/** Undefined if the file cannot be read. */
export function checksumOfFile(path: string): string | undefined {
  let [size, crc] = [0, 0];
  try {
    for (const chunk of chunksOf(path)) {
      size += chunk.length;
      crc = Bun.hash.crc32(chunk, crc);
    }
    return format(size, crc);
  } catch {
    return undefined;
  }
}

/** False if either file cannot be read. */
export function haveSameBytes(first: string, second: string): boolean {
  const others = chunksOf(second);
  try {
    for (const chunk of chunksOf(first)) {
      const other = others.next();
      if (other.done || !chunk.equals(other.value)) return false;
    }
    return others.next().done === true;
  } catch {
    return false;
  } finally {
    others.return();
  }
}

const format = (size: number, crc: number): string => `${size}-${crc.toString(16)}`;

/** A video is never in memory whole. Each chunk is overwritten by the next. */
function* chunksOf(path: string): Generator<Buffer, void> {
  const descriptor = openSync(path, "r");
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, size);
    }
  } finally {
    closeSync(descriptor);
  }
}
