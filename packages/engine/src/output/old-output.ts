import { join } from "node:path";
import { isHtmlFile, originOf } from "./generator-tag.ts";

/** Hugo puts its tag on the home page alone. */
const SIGNS_ONLY_HOME = /^hugo\b/i;

/**
 * Those of `files`, which are paths from `folder`, that a site generator left there. Its pages are known by
 * their `generator` tag, and they vouch for what has none: assets, redirects and the 404 page.
 */
export function oldOutputAmong(folder: string, files: string[]): Set<string> {
  const origins = new Map(files.filter(isHtmlFile).map((file) => [file, originOf(join(folder, file))]));
  if (![...origins.values()].some(({ generator }) => generator)) return new Set();
  if (SIGNS_ONLY_HOME.test(origins.get("index.html")?.generator ?? "")) return new Set(files);
  return new Set(
    files.filter((file) => {
      const origin = origins.get(file);
      return !origin || origin.generator || origin.isRedirect || file === "404.html";
    }),
  );
}
