import { existsSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Problem } from "@marquetry/core";
import { ProjectFile } from "./project-file.ts";
import type { ProjectRecord, Tie } from "./project-record.ts";
import { guideNamed, isSameFolder, repositoryOf } from "./tie.ts";

const ID = "publish-id-mismatch";

/** Why the project in `idFile` may not be this guide's, if there is a reason. */
export function mismatchOf(record: ProjectRecord, current: Tie, idFile: string): Problem | undefined {
  const { tie } = record;
  const folder = realpathSync(dirname(idFile));
  const owner = `The project in ${idFile} belongs to ${guideNamed(tie) ?? "a guide"}`;
  if (tie.origin !== undefined && tie.origin !== current.origin) {
    return {
      id: ID,
      message: `${owner} at ${tie.origin}, not at ${current.origin}.`,
      hint: "Name its server with --origin. If that server has a new address, add --relink.",
    };
  }
  if (isOtherGuide(tie, current, folder)) {
    return {
      id: ID,
      message: `${owner}, not to ${current.guide}.`,
      hint: "Give each guide a folder of its own. If this is the same guide, renamed, add --relink.",
    };
  }
  if (!isCopy(record, current, folder)) return undefined;
  return {
    id: ID,
    message: `${owner}, which was published from another folder. This one looks like a copy.`,
    hint: `To publish it as a new project, delete ${idFile}. If it is the same guide, add --relink.`,
  };
}

/** A file that has the title of one that is gone is that file, renamed. */
function isOtherGuide(saved: Tie, current: Tie, folder: string): boolean {
  if (saved.guide === undefined || saved.guide.normalize() === current.guide?.normalize()) return false;
  return existsSync(join(folder, saved.guide)) || saved.title !== current.title;
}

/** A clone of the repository is no copy, nor is a folder that was moved within it. */
function isCopy({ id, tie }: ProjectRecord, current: Tie, folder: string): boolean {
  if (tie.stamp === undefined || isSameFolder(tie, current)) return false;
  const top = repositoryOf(folder);
  if (top === undefined) return true;
  const isInPlace = tie.folder === current.folder;
  if (isInPlace && tie.repository === current.repository) return false;
  const hasOriginal =
    !isInPlace && tie.folder !== undefined && new ProjectFile(join(top, tie.folder)).readId() === id;
  return hasOriginal || tie.title !== current.title;
}
