import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/internal";
import { isInside, realPathOf } from "@marquetry/site/internal/content";
import { UsageError } from "../arguments/usage-error.ts";
import type { FoundFiles } from "../input/find-pages.ts";
import { replaceFile } from "../output/replace-file.ts";
import type { ConvertedFile } from "./convert-files.ts";
import { fileFailure } from "./file-failure.ts";

export interface Copy {
  converted: ConvertedFile[];
  /** Files that go along as they are. */
  copied: string[];
}

export function overwritesSource(path: string): UsageError {
  const hint = "Choose another folder, or use --write to convert in place.";
  return new UsageError(`--out would overwrite ${path}, which is a source.`, hint);
}

/** Writes files below `out`, placed as they are below the folder that holds all that was named. */
export function writeCopy(out: string, found: FoundFiles, { converted, copied }: Copy): Diagnostic[] {
  const sources = [...found.pages, ...found.navigation, ...found.others];
  const top = commonFolder(found);
  const placeOf = (file: string): string => join(out, relative(top, file));
  // By destination, so that a converted page wins over a file that has its new name.
  const writes = new Map<string, (path: string) => void>([
    ...copied.map((file) => [placeOf(file), (path: string) => copyOver(file, path)] as const),
    ...converted.map(
      ({ newFile, bytes }) => [placeOf(newFile), (path: string) => replaceFile(path, bytes)] as const,
    ),
  ]);

  const realSources = new Set(sources.map(({ file }) => realPathOf(resolve(file))));
  const clash = [...writes.keys()].find((path) => realSources.has(realPathOf(resolve(path))));
  if (clash) throw overwritesSource(clash);

  mkdirSync(out, { recursive: true });
  const realOut = realPathOf(resolve(out));
  return [...writes].flatMap(([path, write]) => {
    if (!isInside(realPathOf(resolve(path)), realOut)) return [leadsOut(path)];
    try {
      mkdirSync(dirname(path), { recursive: true });
      write(path);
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
