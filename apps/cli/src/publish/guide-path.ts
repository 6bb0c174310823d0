import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { type Diagnostic, MarquetryError, type Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { PAGE_EXTENSIONS } from "@marquetry/source-kit";
import { UsageError } from "../arguments/usage-error.ts";

const USUAL_NAME = "guide.md";

/** The guide that an argument names: a file, or a folder's `guide.md`. */
export function guidePathOf(argument = "."): string {
  if (argument === "-") {
    throw new UsageError(
      "A guide cannot come from standard input.",
      "Name a file: the project's id is kept beside it.",
    );
  }
  const isFolder = statSync(argument, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? join(argument, USUAL_NAME) : argument;
}

export function missingGuide(path: string): MarquetryError {
  const hint = `Name the guide, or a folder that has a ${USUAL_NAME}.`;
  return new MarquetryError({ id: "file-missing", message: `There is no file ${path}.`, hint });
}

export const NOT_THE_GUIDE: Problem = {
  id: "publish-folder-shared",
  message: `This folder's one project belongs to ${USUAL_NAME}, not to the page that was named.`,
  hint: "To publish another page, move it into a folder of its own.",
};

const hasUsualName = (file: string): boolean => basename(file).toLowerCase() === USUAL_NAME;

export function standsBesideGuide(file: string): boolean {
  return !hasUsualName(file) && existsSync(join(dirname(file), USUAL_NAME));
}

/** A folder has one project, and a `.projectpublic` of one line does not say which page it is for. */
export function sharedFolderProblems(file: string, isDryRun: boolean): Diagnostic[] {
  if (standsBesideGuide(file))
    return [diagnose({ ...NOT_THE_GUIDE, severity: isDryRun ? "warning" : "error" }, file)];
  const isOtherPage = (name: string): boolean =>
    name !== basename(file) && PAGE_EXTENSIONS.includes(extname(name).toLowerCase());
  if (hasUsualName(file) || !readdirSync(dirname(file)).some(isOtherPage)) return [];

  const message = "This folder has other pages but only one project, which will belong to this page.";
  const hint = `Name this page ${USUAL_NAME}, or give it a folder of its own.`;
  return [diagnose({ id: NOT_THE_GUIDE.id, message, hint }, file)];
}
