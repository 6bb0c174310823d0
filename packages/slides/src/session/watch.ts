import { statSync } from "node:fs";

const POLL_MILLISECONDS = 100;

/**
 * Calls back when one of a few files has changed and come to rest. Returns a function that stops it.
 * Asking by path survives what a watch does not: a save by renaming, a symbolic link, a shared drive.
 */
export function watchFiles(files: () => string[], onChange: () => void): () => void {
  const stamps = new Map(files().map((file) => [file, stampOf(file)]));
  let isChanging = false;
  const poll = (): void => {
    const wasChanging = isChanging;
    isChanging = false;
    for (const file of files()) {
      const stamp = stampOf(file);
      isChanging ||= stamps.has(file) && stamps.get(file) !== stamp;
      stamps.set(file, stamp);
    }
    if (wasChanging && !isChanging) onChange();
  };
  const timer = setInterval(poll, POLL_MILLISECONDS);
  return () => clearInterval(timer);
}

function stampOf(file: string): string {
  try {
    const stats = statSync(file);
    // A pipe cannot be read a second time.
    return stats.isFile() ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "other";
  } catch {
    return "missing";
  }
}
