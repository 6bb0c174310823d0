import {
  accessSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  symlinkSync,
  unlinkSync,
} from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { replaceFile } from "../output/replace-file.ts";
import { type ConvertedFile, nameTaken } from "./convert-files.ts";
import { fileFailure } from "./file-failure.ts";
import { withExtension } from "./renames.ts";
import type { SourcePage } from "./source-page.ts";

/** Known before any write, so that no link follows a page that cannot be renamed. */
export function obstacleInPlace({ file }: SourcePage, newFile: string): Diagnostic | undefined {
  if (newFile === file) return undefined;
  if (lstatSync(newFile, { throwIfNoEntry: false })) return nameTaken(file, newFile);
  try {
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK);
    return undefined;
  } catch (error) {
    return fileFailure(error, file, "written");
  }
}

/** Replaces the files that changed. Returns an error for each that could not be. */
export function writeInPlace(files: ConvertedFile[]): Diagnostic[] {
  // Through symbolic links one file can have several names, so all are looked up before any moves.
  const changes = files
    .filter(({ isChanged }) => isChanged)
    .map((change) => ({ change, entry: entryOf(change.file), real: realpathSync(change.file) }));
  const byEntry = new Map(changes.map((one) => [one.entry, one]));

  return [...byEntry.values()].flatMap(({ change, entry, real }) => {
    try {
      if (entry === real) replace(change);
      else replaceLinked(change, byEntry.get(real)?.change);
      return [];
    } catch (error) {
      return [fileFailure(error, change.file, "written")];
    }
  });
}

/** A file's place in its real folder, whether or not it is a link itself. */
function entryOf(file: string): string {
  return join(realpathSync(dirname(file)), basename(file));
}

/** The old name goes last, so that an interruption leaves both files rather than neither. */
function replace({ file, newFile, bytes }: ConvertedFile): void {
  replaceFile(newFile, bytes, file);
  if (newFile !== file) unlinkSync(file);
}

/** `target` is the file that the link leads to, if that is converted too. */
function replaceLinked({ file, newFile, bytes }: ConvertedFile, target: ConvertedFile | undefined): void {
  if (!target) {
    replaceFile(file, bytes);
    renameSync(file, newFile);
  } else if (newFile !== file || target.newFile !== target.file) {
    const destination = withExtension(readlinkSync(file), extname(target.newFile));
    unlinkSync(file);
    symlinkSync(destination, newFile);
  }
}
