import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { readError, realPathOf } from "@marquetry/source-kit";
import { findPages } from "./find/find-pages.ts";
import { OutwardLinks } from "./links/outward-links.ts";
import { convertFiles } from "./pages/convert-files.ts";
import type { Dialects } from "./pages/dialects.ts";
import { fileFailure } from "./pages/file-failure.ts";
import type { CopyResult } from "./results.ts";
import { withNewDialect } from "./site/configuration.ts";
import { outdatedMarkers } from "./site/outdated-markers.ts";
import { commonFolder, overwritesSource, writeCopy } from "./write/write-copy.ts";

export interface CopyOptions extends Dialects {
  /** The folder that gets the copy. */
  out: string;
  /** Replace files that no conversion wrote. */
  force?: boolean;
}

/** Writes a converted copy of files and folders, with the other files that the folders hold. */
export async function convertToFolder(
  paths: string[],
  { to, dialect, out, force = false }: CopyOptions,
): Promise<CopyResult> {
  const dialects = { to, dialect };
  const isOut = (path: string): boolean => realPathOf(resolve(path)) === realPathOf(resolve(out));
  if (paths.some(isOut)) throw overwritesSource(out);
  if (statSync(out, { throwIfNoEntry: false })?.isFile()) {
    throw new MarquetryError({
      id: "usage",
      message: `--out takes a folder, and ${out} is a file.`,
      hint: "To write one file, leave --out out and use `>`.",
    });
  }
  const found = await findPages(paths, dialects, out);
  const { pages, navigation, diagnostics, sources, writtenOut } = await convertFiles(found, {
    ...dialects,
    despiteErrors: true,
    outward: new OutwardLinks(commonFolder(found), out),
  });
  const inCopy = new Set(navigation.map(({ file }) => resolve(file)));
  const notes = outdatedMarkers(pages, dialects.to).filter(({ file }) => inCopy.has(resolve(file)));
  const kept = navigation.filter(({ file }) => !notes.some((note) => resolve(note.file) === resolve(file)));
  const copied = found.others
    .map(({ file }) => file)
    .filter((file) => !writtenOut?.has(resolve(file)) && isReadable(file, diagnostics));
  const configurations = withNewDialect(kept, copied, dialects.to);
  const failures = writeCopy(out, found, {
    converted: [...pages, ...kept, ...configurations],
    copied,
    force,
  });
  return {
    diagnostics: [...diagnostics, ...failures, ...notes],
    sources,
    converted: pages.length,
    skipped: found.pages.length - pages.length,
    copied: copied.length + kept.length,
  };
}

function isReadable(file: string, diagnostics: Diagnostic[]): boolean {
  const error = readError(file);
  if (error) diagnostics.push(fileFailure(error, file, "read"));
  return !error;
}
