import { join } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { FileSystem, SiteFolder } from "@marquetry/site-model";
import {
  DEFAULT_OUTPUT,
  diskFileSystem,
  isIgnored,
  isPageFile,
  realPathOf,
  someOf,
  withoutPageExtension,
} from "@marquetry/source-kit";
import { originOf } from "./generator-tag.ts";
import { readManifest } from "./manifest.ts";

/** The pages below a folder that a person wrote: no build lists them, and none is the copy of a built page. */
export function writtenPagesIn(folder: string, fileSystem: FileSystem = diskFileSystem): string[] {
  const built = readManifest(folder, fileSystem);
  return filesBelow(folder, fileSystem)
    .filter((file) => isPageFile(file) && !built.has(file))
    .filter(
      (file) =>
        originOf(join(folder, `${withoutPageExtension(file)}.html`), fileSystem).generator !== "Marquetry",
    )
    .sort();
}

function filesBelow(folder: string, fileSystem: FileSystem): string[] {
  return fileSystem.list(folder).flatMap(({ name, kind }) => {
    if (isIgnored(name)) return [];
    if (kind !== "folder") return name;
    return filesBelow(join(folder, name), fileSystem).map((file) => `${name}/${file}`);
  });
}

/** `dist/` is never read as a source, so whoever keeps pages there has to be told. */
export function pagesLeftInDist({ bounds: { root, out }, fileSystem }: SiteFolder): Diagnostic[] {
  const dist = join(root, DEFAULT_OUTPUT);
  if (!fileSystem.stat(dist) || realPathOf(dist, fileSystem) === out) return [];
  let pages: string[];
  try {
    pages = writtenPagesIn(dist, fileSystem).map((file) => `${DEFAULT_OUTPUT}/${file}`);
  } catch {
    // It is a file, or cannot be listed.
    return [];
  }
  if (pages[0] === undefined) return [];
  const message = `\`${DEFAULT_OUTPUT}/\` is kept for built sites, so its pages are left out: ${someOf(pages)}.`;
  const hint = "If they belong to the site, give their folder another name.";
  return [diagnose({ id: "folder-skipped", severity: "info", message, hint }, pages[0])];
}
