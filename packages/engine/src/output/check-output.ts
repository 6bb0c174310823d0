import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "@marquetry/site-model";
import { DEFAULT_OUTPUT, isInside, MANIFEST } from "@marquetry/source-kit";
import { originOf } from "./generator-tag.ts";
import { writtenPagesIn } from "./written-pages.ts";

/** Refuses an output folder in which writing could harm the site. `root` is the folder that was named. All paths are real and absolute. */
export function checkOutputFolder(out: string, root: string, site: string): void {
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw refusal(`The output folder \`${out}\` is a file.`);
  if (isInside(root, out) || isInside(site, out) || (isInside(out, root) && holdsSources(out, root))) {
    throw refusal(`The output folder \`${out}\` holds the site's sources, so nothing was built.`);
  }
}

function holdsSources(out: string, root: string): boolean {
  if (existsSync(join(out, MANIFEST))) return false;
  // `dist` may hold what another tool built, and so may a folder with a generated home page.
  if (out === join(root, DEFAULT_OUTPUT) || originOf(join(out, "index.html")).generator) {
    return writtenPagesIn(out).length > 0;
  }
  return readdirSync(out, { recursive: true, encoding: "utf8" }).some((name) => !name.startsWith("."));
}

function refusal(message: string): SetupError {
  return new SetupError({ id: "output-unsafe", message, hint: "Give a new or empty folder with `--out`." });
}
