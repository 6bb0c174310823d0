import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { MarquetryError } from "@marquetry/core";
import { capitalised } from "@marquetry/core/kit";
import { LAYOUTS, THEMES } from "@marquetry/themes/kit";

const STARTER = fileURLToPath(new URL("../../starter", import.meta.url));
const CONFIGURATION = "marquetry.toml";
/** npm leaves a `.gitignore` out of a package, so the starter's has no dot. */
const IGNORE_FILE = "gitignore";

export interface StarterChoices {
  layout: string;
  theme: string;
}

/** Copies the starter into a folder that is new, or holds only hidden files such as `.git`. */
export function writeStarterSite(dir: string, choices: StarterChoices): void {
  checkUnused(dir);
  for (const entry of readdirSync(STARTER, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = relative(STARTER, join(entry.parentPath, entry.name));
    const target = join(dir, file === IGNORE_FILE ? `.${file}` : file);
    if (file === IGNORE_FILE && existsSync(target)) continue;
    const text = readFileSync(join(STARTER, file), "utf8");
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, file === CONFIGURATION ? configured(text, dir, choices) : text, { flag: "wx" });
  }
}

function checkUnused(dir: string): void {
  if (!existsSync(dir)) return;
  const isFolder = statSync(dir).isDirectory();
  if (isFolder && readdirSync(dir).every((name) => name.startsWith("."))) return;
  throw new MarquetryError({
    id: "folder-in-use",
    message: `\`${dir}\` already exists and is ${isFolder ? "not empty" : "a file"}, so nothing was written.`,
    hint: "Give a new or empty folder. A folder that has Markdown already needs only `marquetry serve`.",
  });
}

function configured(text: string, dir: string, { layout, theme }: StarterChoices): string {
  // A JSON string is a TOML string too.
  const values = new Map([
    ["title", JSON.stringify(titleOf(dir))],
    ["layout", JSON.stringify(layout)],
    ["theme", JSON.stringify(theme)],
    ["layouts", LAYOUTS.join(", ")],
    ["themes", THEMES.join(", ")],
  ]);
  return text.replace(/\{\{(\w+)\}\}/g, (written, key: string) => values.get(key) ?? written);
}

function titleOf(dir: string): string {
  const words = basename(resolve(dir)).replace(/[-_\s\p{Cc}]+/gu, " ");
  return capitalised(words.trim()) || "My site";
}
