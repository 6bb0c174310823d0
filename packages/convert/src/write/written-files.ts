import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { replaceFile } from "@marquetry/file-kit";
import { realPathOf } from "@marquetry/source-kit";
import * as v from "valibot";

export type Content = Uint8Array | { copyOf: string };

const MOST_NAMED = 20;
/** The hashes that each file in a folder may have if a conversion wrote it. */
const recordSchema = v.array(v.tuple([v.string(), v.array(v.string())]));

/**
 * Throws if writing these files would destroy one that no conversion wrote, or that was edited since.
 * Otherwise notes them as ours, before they are written, so that an interrupted run can be repeated.
 */
export function claimFiles(out: string, writes: [string, Content][], force: boolean): void {
  const recordFile = recordFileOf(out);
  const record = readRecord(recordFile);
  const foreign: string[] = [];
  for (const [path, content] of writes) {
    const name = relative(out, path);
    const next = hashOf("copyOf" in content ? readFileSync(content.copyOf) : content);
    const now = hashOnDisk(path);
    const isOurs = now !== undefined && (now === next || record.get(name)?.includes(now));
    if (now !== undefined && !isOurs) foreign.push(path);
    record.set(name, isOurs ? [...new Set([now, next])] : [next]);
  }
  if (foreign.length > 0 && !force) throw wouldDestroy(foreign);
  try {
    mkdirSync(dirname(recordFile), { recursive: true });
    replaceFile(recordFile, JSON.stringify([...record]));
  } catch {
    // Without the record, the next run asks for --force where it would change a file.
  }
}

/** Outside the copy, which is the user's to edit and commit. */
function recordFileOf(out: string): string {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
  return join(cache, "marquetry", "conversions", `${hashOf(realPathOf(resolve(out)))}.json`);
}

function readRecord(file: string): Map<string, string[]> {
  try {
    return new Map(v.parse(recordSchema, JSON.parse(readFileSync(file, "utf8"))));
  } catch {
    return new Map();
  }
}

const hashOf = (content: Uint8Array | string): string => createHash("sha256").update(content).digest("hex");

/** Undefined where there is no file to lose. What cannot be compared matches no hash. */
function hashOnDisk(path: string): string | undefined {
  try {
    const stats = lstatSync(path);
    if (stats.isDirectory()) return undefined;
    return stats.isFile() || stats.isSymbolicLink() ? hashOf(readFileSync(path)) : "";
  } catch {
    return isListed(path) ? "" : undefined;
  }
}

function isListed(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

function wouldDestroy(files: string[]): MarquetryError {
  const more = files.length > MOST_NAMED ? `, and ${files.length - MOST_NAMED} more` : "";
  const names = files.slice(0, MOST_NAMED).join(", ") + more;
  return new MarquetryError({
    id: "convert-out-taken",
    message: `Nothing was written, because --out would replace files that no conversion wrote, or that were edited since: ${names}.`,
    hint: "Choose another folder, move the files away, or add --force to replace them.",
  });
}
