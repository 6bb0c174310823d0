import { existsSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { FolderBounds } from "@marquetry/site-model";
import {
  DEFAULT_OUTPUT,
  isIgnored,
  isPageFile,
  realPathOf,
  someOf,
  withoutPageExtension,
} from "@marquetry/source-kit";
import { originOf } from "./generator-tag.ts";
import { readManifest } from "./manifest.ts";

/** The pages below a folder that a person wrote: no build lists them, and none is the copy of a built page. */
export function writtenPagesIn(folder: string): string[] {
  const built = readManifest(folder);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter(isPageFile)
    .map((name) => name.replaceAll(sep, "/"))
    .filter((file) => !built.has(file) && !file.split("/").some(isIgnored))
    .filter((file) => originOf(join(folder, `${withoutPageExtension(file)}.html`)).generator !== "Marquetry")
    .sort();
}

/** `dist/` is never read as a source, so whoever keeps pages there has to be told. */
export function pagesLeftInDist({ root, out }: FolderBounds): Diagnostic[] {
  const dist = join(root, DEFAULT_OUTPUT);
  if (!existsSync(dist) || realPathOf(dist) === out) return [];
  let pages: string[];
  try {
    pages = writtenPagesIn(dist).map((file) => `${DEFAULT_OUTPUT}/${file}`);
  } catch {
    // It is a file, or cannot be listed.
    return [];
  }
  if (pages[0] === undefined) return [];
  const message = `\`${DEFAULT_OUTPUT}/\` is kept for built sites, so its pages are left out: ${someOf(pages)}.`;
  const hint = "If they belong to the site, give their folder another name.";
  return [diagnose({ id: "folder-skipped", severity: "info", message, hint }, pages[0])];
}
