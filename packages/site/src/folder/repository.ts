import { existsSync, realpathSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { LIMITS } from "@marquetry/core";
import { readBytes } from "./read-bytes.ts";

/**
 * Reads files by their path from the working directory, but only those inside the repository that holds
 * `folder` (or inside `folder`, if none does). Gives undefined for a missing file, and throws to refuse one.
 */
export function repositoryReader(folder: string): (path: string) => Uint8Array | undefined {
  let boundary: string | undefined;
  return (path) => {
    if (!existsSync(path)) return undefined;
    boundary ??= boundaryOf(realpathSync(folder));
    const target = realpathSync(path);
    if (!target.startsWith(boundary)) throw new Error("it is outside the page's repository");

    const stats = statSync(target);
    if (!stats.isFile()) return undefined;
    if (stats.size > LIMITS.pageSize) throw new Error("it is larger than a page may be");
    return readBytes(target);
  };
}

function boundaryOf(realFolder: string): string {
  return join(repositoryOf(realFolder) ?? realFolder, sep);
}

export function repositoryOf(folder: string): string | undefined {
  for (let candidate = folder; ; candidate = dirname(candidate)) {
    if (existsSync(join(candidate, ".git"))) return candidate;
    if (dirname(candidate) === candidate) return undefined;
  }
}
