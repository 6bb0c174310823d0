import { readdirSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { type Diagnostic, diagnose, MarquetryError } from "@marquetry/core";
import { PAGE_EXTENSIONS } from "@marquetry/site/content";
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

/** A folder has one project, so publishing a second page from it would replace the first on the service. */
export function sharedFolderProblems(file: string, isDryRun: boolean): Diagnostic[] {
  if (basename(file).toLowerCase() === USUAL_NAME) return [];
  const others = readdirSync(dirname(file)).filter(
    (name) => name !== basename(file) && PAGE_EXTENSIONS.includes(extname(name)),
  );
  if (others.length === 0) return [];

  const id = "publish-folder-shared";
  if (others.includes(USUAL_NAME)) {
    const message = `This folder's one project belongs to ${USUAL_NAME}, so this page cannot be published from here.`;
    const hint = "Move it into a folder of its own.";
    return [diagnose({ id, severity: isDryRun ? "warning" : "error", message, hint }, file)];
  }
  const message =
    "This folder has other pages but only one project, which each page published from here replaces.";
  return [
    diagnose({ id, message, hint: `Name this page ${USUAL_NAME}, or give it a folder of its own.` }, file),
  ];
}
