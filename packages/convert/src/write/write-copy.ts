import { copyFileSync, mkdirSync, rmSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { replaceFile } from "@marquetry/file-kit";
import { isInside, realPathOf } from "@marquetry/source-kit";
import type { FoundFiles } from "../find/find-pages.ts";
import type { ConvertedFile } from "../pages/convert-files.ts";
import { fileFailure } from "../pages/file-failure.ts";
import { type Content, claimFiles } from "./written-files.ts";

export interface Copy {
  converted: ConvertedFile[];
  /** Files that go along as they are. */
  copied: string[];
  /** Replace files that no conversion wrote. */
  force: boolean;
}

export function overwritesSource(path: string): MarquetryError {
  const hint = "Choose another folder, or use --write to convert in place.";
  return new MarquetryError({
    id: "usage",
    message: `--out would overwrite ${path}, which is a source.`,
    hint,
  });
}

/** Writes files below `out`, placed as they are below the folder that holds all that was named. */
export function writeCopy(out: string, found: FoundFiles, { converted, copied, force }: Copy): Diagnostic[] {
  const sources = [...found.pages, ...found.navigation, ...found.others];
  const top = commonFolder(found);
  const placeOf = (file: string): string => join(out, relative(top, file));
  // By destination, so that a converted page wins over a file that has its new name.
  const writes = new Map<string, Content>([
    ...copied.map((file) => [placeOf(file), { copyOf: file }] as const),
    ...converted.map(({ newFile, bytes }) => [placeOf(newFile), bytes] as const),
  ]);

  const realSources = new Set(sources.map(({ file }) => realPathOf(resolve(file))));
  const clash = [...writes.keys()].find((path) => realSources.has(realPathOf(resolve(path))));
  if (clash) throw overwritesSource(clash);

  const realOut = realPathOf(resolve(out));
  const staysInside = (path: string): boolean => isInside(realPathOf(resolve(path)), realOut);
  claimFiles(
    out,
    [...writes].filter(([path]) => staysInside(path)),
    force,
  );

  mkdirSync(out, { recursive: true });
  return [...writes].flatMap(([path, content]) => {
    if (!staysInside(path)) return [leadsOut(path)];
    try {
      mkdirSync(dirname(path), { recursive: true });
      if ("copyOf" in content) copyOver(content.copyOf, path);
      else writeOver(path, content);
      return [];
    } catch (error) {
      return [fileFailure(error, path, "written")];
    }
  });
}

function leadsOut(path: string): Diagnostic {
  const message = "This file is not written: a symbolic link leads out of the output folder.";
  const hint = "Remove the link, or give a new folder with `--out`.";
  return diagnose({ id: "file-unwritable", severity: "error", message, hint }, path);
}

/** A hard link may be a source's other name, so only this name gets the new text. */
function writeOver(path: string, bytes: Uint8Array): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile() && stats.nlink > 1) rmSync(path);
  replaceFile(path, bytes);
}

/** The copy that an earlier run made of a read-only file is read-only too. */
function copyOver(file: string, path: string): void {
  rmSync(path, { force: true });
  copyFileSync(file, path);
}

/** The folder that holds all that was named. */
export function commonFolder({ pages, navigation, others }: FoundFiles): string {
  const folders = [...pages, ...navigation, ...others].map(({ root }) => resolve(root));
  let top = folders[0] ?? resolve(".");
  while (dirname(top) !== top && !folders.every((folder) => isInside(folder, top))) top = dirname(top);
  return top;
}
