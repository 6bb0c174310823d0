import { readFileSync } from "node:fs";
import { join } from "node:path";

const ROOT = join(import.meta.dir, "../..");
export const FINDING_IDS_FILE = "packages/check/src/finding-ids.json";

/** The code that `check` can reach. */
const SOURCES = [
  "packages/{core,highlight,lint,marque-compat,preset,render-html,site,engine,source-*,plugin-*,syntax-*,themes}/src/**/*.ts",
  "packages/{check,file-kit}/src/*.ts",
];
/** An id where a problem is made, or where one of the helpers that make them is called. */
const ID =
  /(?:\bid(?::| =)(?:[^,;"]*\?)?|\b(?:fail|failed|refuse)\()\s*"([a-z]+(?:-[a-z\d]+)+)"(?:\s*:\s*"([a-z-]+)")?/g;
const REFUSAL = /\brefusal\(\s*"([a-z-]+)"/g;
/** These are put together as the program runs. */
const COMPOSED = ["dialect-unknown", "layout-unknown", "theme-unknown"];

/** The ids of all built-in findings. They are written where they are reported, so the sources are searched. */
export function findingIds(): string[] {
  const ids = new Set(COMPOSED);
  const patterns = SOURCES.map((pattern) => new Bun.Glob(pattern));
  for (const file of patterns.flatMap((glob) => [...glob.scanSync(ROOT)])) {
    const text = readFileSync(join(ROOT, file), "utf8");
    for (const [, ...found] of text.matchAll(ID)) for (const id of found) if (id) ids.add(id);
    for (const [, name] of text.matchAll(REFUSAL)) ids.add(`guide-refused-${name}`);
  }
  return [...ids].sort();
}
