import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";

export const REPOSITORY: string = resolve(import.meta.dir, "..");

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

// `bun run test` points TMPDIR at a folder of its own, and removes that when the run ends.
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "marquetry-test-")));

/** Makes a new temporary folder that holds these files, and returns its path. */
export function makeFolder(files: Files = {}): string {
  const folder = mkdtempSync(join(scratch, "folder-"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The files under a folder, sorted, as relative paths with forward slashes. */
export function listFiles(folder: string, pattern = "**/*"): string[] {
  const paths = new Bun.Glob(pattern).scanSync({ cwd: folder, dot: true });
  return [...paths].map((path) => path.replaceAll(sep, "/")).sort();
}

export function readText(...segments: string[]): string {
  return readFileSync(join(...segments), "utf8");
}
