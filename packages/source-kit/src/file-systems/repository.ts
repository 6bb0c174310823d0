import { dirname, join, resolve, sep } from "node:path";
import { LIMITS } from "@marquetry/core";
import type { FileSystem } from "@marquetry/site-model";
import { diskFileSystem } from "./disk.ts";
import { readBytes } from "./queries.ts";

/**
 * Reads files by their path from the working directory, but only those inside the repository that holds
 * `folder` (or inside `folder`, if none does). Gives undefined for a missing file, and throws to refuse one.
 */
export function repositoryReader(
  folder: string,
  files: FileSystem = diskFileSystem,
): (path: string) => Uint8Array | undefined {
  let boundary: string | undefined;
  return (path) => {
    const status = files.stat(resolve(path));
    if (!status) return undefined;
    boundary ??= boundaryOf(files.realPath(resolve(folder)), files);
    const target = files.realPath(resolve(path));
    if (!target.startsWith(boundary)) throw new Error("it is outside the page's repository");

    if (status.kind !== "file") return undefined;
    if (status.size > LIMITS.pageSize) throw new Error("it is larger than a page may be");
    return readBytes(target, files);
  };
}

function boundaryOf(realFolder: string, files: FileSystem): string {
  return join(repositoryOf(realFolder, files) ?? realFolder, sep);
}

/** The top of the Git repository that holds a folder. Both paths are absolute. */
export function repositoryOf(folder: string, files: FileSystem = diskFileSystem): string | undefined {
  for (let candidate = folder; ; candidate = dirname(candidate)) {
    if (files.stat(join(candidate, ".git"))) return candidate;
    if (dirname(candidate) === candidate) return undefined;
  }
}
