import type { Diagnostic } from "@marquetry/core";
import type { FileSystem } from "./file-system.ts";

export interface FolderBounds {
  /** The site's folder. Like the others, a real absolute path. */
  root: string;
  /** The repository that holds the site, or else its folder. Nothing outside is read. */
  boundary: string;
  /** The output folder, which is never read as a source. */
  out?: string;
  /** Commits that are read as folders within the site's, shortest path first. See `mountRef`. */
  commits?: MountedCommit[];
}

/** A repository as it is at one commit, shown where the disk has nothing. */
export interface MountedCommit {
  /** The absolute path that stands for the top of the repository. */
  path: string;
  /** The site's folder in that commit, as a path from the site's folder. It ends in a slash. */
  site: string;
  repository: string;
  /** Its full id, so that every thread reads the same even if a branch moves. */
  commit: string;
}

/** Read-only access to a site's files. Paths start at its folder and use forward slashes. */
export interface SiteFolder {
  readonly fileSystem: FileSystem;
  readonly bounds: FolderBounds;
  /** The last name in the folder's path. */
  readonly name: string;
  /** What could not be listed or read. A source adds what it finds wrong. */
  readonly diagnostics: Diagnostic[];
  /** The absolute paths that were asked for by name, found or not. `serve` watches them. */
  readonly named: Set<string>;

  /** The same folder with diagnostics of its own, for a read whose faults are not to be reported. */
  quiet(): SiteFolder;
  /** The real spelling of a name at the top of the folder, in whatever letter case it has. */
  find(name: string): string | undefined;
  /**
   * Every file below a folder, sorted, but for hidden files, editors' scratch files and built sites.
   * The folder is empty for the top, or ends in a slash.
   */
  list(folder?: string): string[];
  /** Whether `readNamed` would find a file. */
  has(file: string): boolean;
  /** The real spelling of a file that is known by its name, and whose extension may be in capitals. */
  spellingOf(file: string): string | undefined;
  /** Reads a file that `list` gave. */
  readListed(file: string): Uint8Array;
  /** Reads a file that somebody named. Undefined if it is missing; throws if it is out of bounds. */
  readNamed(file: string): Uint8Array | undefined;
  /**
   * The text of a file, with `\n` for every line end.
   * If there is none to be had, the reason is among the diagnostics.
   */
  readText(file: string, read?: () => Uint8Array | undefined): string | undefined;
  /** What `derive` makes of one file, as JSON. `serve` keeps it under `key` until that file changes. */
  derived<Value>(file: string, key: string, derive: () => Value): Value;
  /** Says how many pages are about to be read, so that a build can start its threads meanwhile. */
  expectPages(count: number): void;
}
