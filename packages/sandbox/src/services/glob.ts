import { posix, resolve } from "node:path";
import picomatch from "picomatch";
import type { RepositoryFiles } from "./repository-files.ts";

export interface GlobOptions {
  cwd: string;
  ignore?: string | string[];
  absolute?: boolean;
  dot?: boolean;
  deep?: number;
  onlyFiles?: boolean;
  onlyDirectories?: boolean;
}

/** The paths that match some patterns, in order. A pattern that starts with `!` takes paths away. */
export function glob(files: RepositoryFiles, written: string | string[], options: GlobOptions): string[] {
  const { cwd, dot, deep = Number.POSITIVE_INFINITY, onlyFiles, onlyDirectories } = options;
  const patterns = [written].flat();
  const negated = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  const ignored = [options.ignore ?? [], negated].flat().flatMap((pattern) => [pattern, `${pattern}/**`]);
  const isIgnored = picomatch(ignored, { dot: true });
  const enters = (name: string): boolean => name !== "node_modules" && name !== ".git";
  const found = patterns.flatMap((pattern) => {
    if (pattern.startsWith("!")) return [];
    const scanned = picomatch.scan(pattern);
    const base = scanned.isGlob ? scanned.base : posix.dirname(pattern);
    if (files.stat(resolve(cwd, base))?.kind !== "folder") return [];
    const matches = picomatch(scanned.isGlob ? scanned.glob : posix.basename(pattern), { dot });
    return files
      .walk(resolve(cwd, base), enters)
      .filter(({ kind }) => (onlyDirectories ? kind === "folder" : !onlyFiles || kind !== "folder"))
      .filter(({ name }) => matches(name) && name.split("/").length <= deep)
      .map(({ name }) => posix.join(base, name));
  });
  const kept = [...new Set(found)].filter((path) => !isIgnored(path));
  return options.absolute ? kept.map((path) => resolve(cwd, path)) : kept;
}
