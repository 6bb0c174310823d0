import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_OUTPUT, MANIFEST } from "../folder/list-files.ts";
import { isInside, isPageFile } from "../folder/paths.ts";
import { SetupError } from "../setup-error.ts";

/** Refuses an output folder in which writing could harm the site. Both paths are real and absolute. */
export function checkOutputFolder(out: string, root: string): void {
  if (!existsSync(out)) return;
  if (!statSync(out).isDirectory()) throw refusal(`The output folder \`${out}\` is a file.`);
  if (isInside(root, out) || (isInside(out, root) && holdsSources(out, root))) {
    throw refusal(`The output folder \`${out}\` holds the site's sources, so nothing was built.`);
  }
}

function holdsSources(out: string, root: string): boolean {
  if (existsSync(join(out, MANIFEST))) return false;
  const names = readdirSync(out, { recursive: true, encoding: "utf8" });
  // `dist` may hold what another tool built. Any other folder of the site holds the author's files.
  if (out === join(root, DEFAULT_OUTPUT)) return names.some(isPageFile);
  return names.some((name) => !name.startsWith("."));
}

function refusal(message: string): SetupError {
  return new SetupError({ id: "output-unsafe", message, hint: "Give a new or empty folder with `--out`." });
}
