import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { extname, join } from "node:path";

export interface Picture {
  original: Buffer;
  png: Buffer;
  width: number;
  height: number;
}

const CONVERTER = join(import.meta.dirname, `to-png${extname(import.meta.filename)}`);
const MOST_BYTES = 64 * 1024 * 1024;
const TIME_LIMIT_MS = 10_000;
const MOST_KEPT = 32;
/** Where a PNG's header has them. */
const OFFSETS = { width: 16, height: 20 };

/** A slide is drawn again at every key and resize, and decoding is slow. */
const kept = new Map<string, Picture | undefined>();

/** Undefined when the file cannot be read or decoded. */
export function pictureAt(file: string): Picture | undefined {
  try {
    const { size, mtimeMs } = statSync(file);
    if (size > MOST_BYTES) return undefined;
    const key = `${file}\n${size}\n${mtimeMs}`;
    if (kept.has(key)) return kept.get(key);
    const picture = decoded(readFileSync(file));
    const [oldest = ""] = kept.keys();
    if (kept.size >= MOST_KEPT) kept.delete(oldest);
    kept.set(key, picture);
    return picture;
  } catch {
    return undefined;
  }
}

function decoded(original: Buffer): Picture | undefined {
  // Bun decodes only asynchronously and rendering cannot wait, so another process does it.
  const { status, stdout: png } = spawnSync(process.execPath, [CONVERTER], {
    input: original,
    cwd: import.meta.dirname,
    maxBuffer: MOST_BYTES,
    timeout: TIME_LIMIT_MS,
  });
  if (status !== 0) return undefined;
  return { original, png, width: png.readUInt32BE(OFFSETS.width), height: png.readUInt32BE(OFFSETS.height) };
}
