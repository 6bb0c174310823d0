import { accessSync, constants, mkdirSync, readFileSync, statSync } from "node:fs";

// Loading hundreds of modules takes longer than most commands' work. So each command keeps itself as one file
// of bytecode, made by the Bun that runs it. This file is on every command's path: it imports none of ours.

export const CACHE_FOLDER = `${import.meta.dir}/../../node_modules/.cache/marquetry`;
/** A file that changed as lately as this is being worked on, and the cache would soon be stale again. */
const SETTLING_MS = 30_000;

export interface Manifest {
  /** The bundle holds absolute paths, so it is of no use to a copy of the installation. */
  home: string;
  bundle: string;
  /** Each file that the bundle depends on, with its `changeTimeOf`. */
  sources: [path: string, changed: number][];
}

/** `stale` is worth compiling again, and `changing` is not yet. */
export type CacheState = { kind: "fresh"; bundle: string } | { kind: "stale" | "changing" };

export const manifestOf = (command: string): string => `${CACHE_FOLDER}/${command}-${Bun.revision}.json`;

/** Unlike the time of modification, no installer can set it. 0 for a file that is gone. */
export function changeTimeOf(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;
}

export function cacheState(command: string): CacheState {
  const manifest = readManifest(command);
  if (manifest?.home !== CACHE_FOLDER || changeTimeOf(manifest.bundle) === 0) return { kind: "stale" };
  const changed = manifest.sources.filter(([path, time]) => changeTimeOf(path) !== time);
  if (changed.length === 0) return { kind: "fresh", bundle: manifest.bundle };
  const isChanging = changed.some(([path]) => Date.now() - changeTimeOf(path) < SETTLING_MS);
  return { kind: isChanging ? "changing" : "stale" };
}

/** Makes the cache's folder. False in a read-only installation. */
export function canWriteCache(): boolean {
  try {
    mkdirSync(CACHE_FOLDER, { recursive: true });
    accessSync(CACHE_FOLDER, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export function readManifest(command: string): Manifest | undefined {
  try {
    return JSON.parse(readFileSync(manifestOf(command), "utf8"));
  } catch {
    return undefined;
  }
}
