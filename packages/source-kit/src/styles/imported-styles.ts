import { posix } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import { folderOf, nameOf } from "../addresses/paths.ts";

const IMPORT = /^\s*@(?:import|use|forward)\s+(?:url\(\s*)?["']([^"']+)["']/gm;

/** Those of some stylesheets that exist, each after the site's own that it imports. */
export function withImportedStyles(folder: SiteFolder, files: string[], seen = new Set<string>()): string[] {
  return files.flatMap((file) => {
    if (seen.has(file) || !folder.has(file)) return [];
    seen.add(file);
    const imported = [...(folder.readText(file) ?? "").matchAll(IMPORT)].flatMap(([, written = ""]) => {
      const path = posix.join(folderOf(file), written);
      return [path, `${path}.css`, `${path}.scss`, `${folderOf(path)}_${nameOf(path)}.scss`];
    });
    return [...withImportedStyles(folder, imported, seen), file];
  });
}
