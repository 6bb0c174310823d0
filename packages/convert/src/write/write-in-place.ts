import { accessSync, constants, existsSync, readdirSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { folded, withExtension } from "../links/renames.ts";
import { type ConvertedFile, nameTaken } from "../pages/convert-files.ts";
import { fileFailure } from "../pages/file-failure.ts";
import type { SourcePage } from "../pages/source-page.ts";
import type { Replacement } from "./journal.ts";

/** Finds obstacles before any write, so that no link follows a page that cannot be renamed. */
export function obstaclesInPlace(): (page: SourcePage, newFile: string) => Diagnostic | undefined {
  const listings = new Map<string, Set<string>>();
  return ({ file }, newFile) => {
    if (newFile === file) return undefined;
    const folder = dirname(file);
    const names = listings.get(folder) ?? new Set(readdirSync(folder).map(folded));
    listings.set(folder, names);
    return names.has(folded(basename(newFile))) ? nameTaken(file, newFile) : writeProtection(file);
  };
}

export function writeProtection(file: string): Diagnostic | undefined {
  try {
    for (const path of [file, dirname(file)]) accessSync(path, constants.W_OK);
    return undefined;
  } catch (error) {
    return fileFailure(error, file, "written");
  }
}

/**
 * What has to happen on the disk for the files that changed.
 * Through symbolic links, one can have several names.
 */
export function replacementsFor(files: ConvertedFile[]): Replacement[] {
  const byEntry = new Map(files.filter(({ isChanged }) => isChanged).map((one) => [entryOf(one.file), one]));
  const replacements = [...byEntry].flatMap(([from, { newFile, bytes }]): Replacement[] => {
    if (!existsSync(from)) return [{ from, to: from, content: bytes }];
    const [to, real] = [entryOf(newFile), realpathSync(from)];
    if (from === real) return [{ from, to, content: bytes }];

    const target = byEntry.get(real);
    const linkedTo = readlinkSync(from);
    const isTargetRenamed = target !== undefined && target.newFile !== target.file;
    const linkTo = isTargetRenamed ? withExtension(linkedTo, extname(target.newFile)) : linkedTo;
    return [
      ...(target ? [] : [{ from: real, to: real, content: bytes }]),
      ...(from !== to || isTargetRenamed ? [{ from, to, content: { linkTo } }] : []),
    ];
  });
  return [...new Map(replacements.map((one) => [one.to, one])).values()];
}

/** A file's place in its real folder, whether or not it is a link itself. */
function entryOf(file: string): string {
  return join(realpathSync(dirname(file)), basename(file));
}
