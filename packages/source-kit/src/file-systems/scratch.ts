import { readdirSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { errorCodeOf } from "./failure.ts";

const swept = new Set<string>();

/**
 * A free path in `folder`, for a file or folder that the caller removes again. A killed process cannot,
 * so the name says whose it is, and what dead processes left under the same prefix is removed here.
 */
export function scratchPath(folder: string, prefix: string): string {
  // A process id means nothing on another machine that shares the disk.
  const lead = `${prefix}-${Bun.hash.crc32(hostname()).toString(16)}-`;
  if (!swept.has(join(folder, lead))) removeLeftovers(folder, lead);
  swept.add(join(folder, lead));
  const unique = crypto.getRandomValues(Buffer.alloc(6)).toString("hex");
  return join(folder, `${lead}${process.pid}-${unique}.tmp`);
}

function removeLeftovers(folder: string, lead: string): void {
  try {
    for (const name of readdirSync(folder)) {
      const owner = name.startsWith(lead) && /^(\d+)-[\da-f]{12}\.tmp$/.exec(name.slice(lead.length))?.[1];
      if (owner && hasEnded(Number(owner))) rmSync(join(folder, name), { recursive: true, force: true });
    }
  } catch {
    // What cannot be removed is in nobody's way.
  }
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return errorCodeOf(error) === "ESRCH";
  }
}
