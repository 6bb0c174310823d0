import { type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { dirname, join } from "node:path";

interface Watched {
  watcher: FSWatcher;
  /** Tells a folder from a new one of the same name. */
  identity: string;
}

/**
 * Watches folders, never files. That costs one watch for each folder however many pages it has,
 * and goes on working when an editor saves by replacing the file.
 */
export class Watcher {
  private readonly folders = new Map<string, Watched>();
  private readonly onChange: (path: string) => void;
  private readonly onFailure: (folder: string, error: unknown) => void;
  private closed = false;

  constructor(onChange: Watcher["onChange"], onFailure: Watcher["onFailure"]) {
    this.onChange = onChange;
    this.onFailure = onFailure;
  }

  /** Watches a folder and those below it that are wanted. Symbolic links are not followed. */
  addTree(folder: string, isWanted: (folder: string) => boolean): void {
    if (!this.add(folder)) return;
    for (const name of foldersIn(folder)) {
      const path = join(folder, name);
      if (isWanted(path)) this.addTree(path, isWanted);
    }
  }

  /** Watches for a file, even one whose folder is not there yet. */
  addFile(file: string): void {
    const folder = dirname(file);
    if (!this.add(folder) && folder !== file) this.addFile(folder);
  }

  close(): void {
    this.closed = true;
    for (const { watcher } of this.folders.values()) watcher.close();
    this.folders.clear();
  }

  /** False if there is no such folder. */
  private add(folder: string): boolean {
    const identity = identityOf(folder);
    if (identity === undefined || this.closed) return false;
    if (this.folders.get(folder)?.identity === identity) return true;
    this.drop(folder);
    try {
      const watcher = watch(folder, (_event, name) => this.notice(name ? join(folder, name) : folder));
      watcher.on("error", () => this.drop(folder));
      this.folders.set(folder, { watcher, identity });
    } catch (error) {
      this.onFailure(folder, error);
    }
    return true;
  }

  private notice(path: string): void {
    if (this.folders.has(path) && identityOf(path) === undefined) {
      for (const folder of this.folders.keys()) if (isAtOrBelow(folder, path)) this.drop(folder);
    }
    this.onChange(path);
  }

  private drop(folder: string): void {
    this.folders.get(folder)?.watcher.close();
    this.folders.delete(folder);
  }
}

export function isAtOrBelow(path: string, folder: string): boolean {
  return path === folder || path.startsWith(join(folder, "/"));
}

function identityOf(folder: string): string | undefined {
  try {
    const stats = statSync(folder);
    return stats.isDirectory() ? `${stats.ino}:${stats.birthtimeMs}` : undefined;
  } catch {
    return undefined;
  }
}

function foldersIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  } catch {
    // Opening the site reports a folder that cannot be read.
    return [];
  }
}
