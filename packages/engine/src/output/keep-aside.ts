import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";

/** Hidden, so that no build takes it for a source. */
const ASIDE = ".marquetry-replaced";

/** Copies `files`, which are paths from `folder`, into a new folder below `parent`, and returns its path. */
export function keepAside(folder: string, files: string[], parent: string): string {
  const all = join(parent, ASIDE);
  if (mkdirSync(all, { recursive: true })) writeFileSync(join(all, ".gitignore"), "*\n");
  const numbered = (number: number) => join(all, `${basename(folder)}-${number}`);
  let number = 1;
  while (existsSync(numbered(number))) number++;
  const aside = numbered(number);
  mkdirSync(aside);
  try {
    for (const file of files) cpSync(join(folder, file), join(aside, file), { preserveTimestamps: true });
  } catch (error) {
    rmSync(aside, { recursive: true, force: true });
    throw error;
  }
  return aside;
}
