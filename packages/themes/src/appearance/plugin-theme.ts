import { parse, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { OutputFile, SiteFolder, Theme } from "@marquetry/site-model";
import { folderWithin } from "@marquetry/source-kit";
import { compileOwnStylesheet, compileStylesheet } from "./own-stylesheet.ts";

/** Compiles a theme that a plugin brings. It and what it refers to are added to `files`. */
export function compilePluginTheme(theme: Theme, folder: SiteFolder, files: OutputFile[]): OutputFile {
  if ("file" in theme)
    return withFile(theme.file, folder, (disk, file) => compileOwnStylesheet(disk, file, files));
  // It lies beside the plugin's assets, so its addresses are right as they are.
  const compiled = compileStylesheet(folder, `${theme.name}.css`, theme.css, (address) => address);
  files.push(compiled);
  return compiled;
}

/** Undefined if its file cannot be read. */
export function textOfPluginTheme(theme: Theme, folder: SiteFolder): string | undefined {
  return "file" in theme ? withFile(theme.file, folder, (disk, file) => disk.readText(file)) : theme.css;
}

/** A theme is part of a plugin's code, so it is on the disk, and may be outside the repository. */
function withFile<Result>(
  file: string | URL,
  folder: SiteFolder,
  read: (disk: SiteFolder, file: string) => Result,
): Result {
  const { root } = folder.bounds;
  const isUrl = typeof file !== "string" || file.startsWith("file:");
  const path = isUrl ? fileURLToPath(file) : resolve(root, file);
  const disk = folderWithin({ root, boundary: parse(path).root });
  const result = read(disk, relative(root, path).replaceAll(sep, "/"));
  folder.diagnostics.push(...disk.diagnostics);
  for (const named of disk.named) folder.named.add(named);
  return result;
}
