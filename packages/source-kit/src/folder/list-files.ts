import { join } from "node:path";
import type { Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { FolderEntry, SiteFolder } from "@marquetry/site-model";
import { compareText, isInside } from "../addresses/paths.ts";
import { reasonOf } from "../file-systems/failure.ts";
import { realPathOf } from "../file-systems/queries.ts";

/** Marks a folder as the output of a build, and lists what that build wrote. */
export const MANIFEST = ".marquetry-files.json";
/** Where in a site's folder a build writes, unless it is given another place. */
export const DEFAULT_OUTPUT = "dist";
export const LEADS_NOWHERE = "it is a symbolic link that leads nowhere";

const SCRATCH = /^\.#|^#.*#$|^~\$|~$|\.(?:sw[a-p]|tmp|bak|orig)$|^(?:\.DS_Store|Thumbs\.db|desktop\.ini)$/i;
const NEVER_CONTENT = new Set(["node_modules", "__pycache__"]);
/** Web servers read these, so they are published although their names begin with a dot. */
const SERVER_FILES = new Set([".well-known", ".nojekyll", ".htaccess"]);

const MISENCODED_NAME: Problem = {
  id: "file-unreadable",
  severity: "error",
  message: "This cannot be read, because its name is not in UTF-8.",
  hint: "Rename it. Old archives and Windows shares leave such names.",
};

/** Whether a file or folder of this name is never content, as hidden files and editors' scratch files are not. */
export function isIgnored(name: string): boolean {
  return NEVER_CONTENT.has(name) || SCRATCH.test(name) || (name.startsWith(".") && !SERVER_FILES.has(name));
}

/** The files below `start` (empty, or ending in a slash), as sorted paths from the site's folder. */
export function listFiles({ fileSystem, bounds, diagnostics }: SiteFolder, start: string): string[] {
  const files: string[] = [];
  const openFolders = new Set<string>();

  function leaveOut(file: string, reason: string, hint: string): void {
    const message = `\`${file}\` is left out: ${reason}.`;
    diagnostics.push(diagnose({ id: "file-skipped", message, hint }, file));
  }

  /** Such a name is listed with U+FFFD for its invalid bytes, and so no longer leads to its file. */
  function isMisencoded(folder: string, name: string): boolean {
    return name.includes("\uFFFD") && !fileSystem.stat(join(folder, name));
  }

  function visitLink(file: string): void {
    let target: string;
    try {
      target = fileSystem.realPath(join(bounds.root, file));
    } catch {
      leaveOut(file, LEADS_NOWHERE, "Mend the link, or remove it.");
      return;
    }
    if (!isInside(target, bounds.boundary)) {
      leaveOut(file, "it is a symbolic link that leaves the repository", "Copy its target into the site.");
    } else if (openFolders.has(target) || isInside(bounds.root, target)) {
      leaveOut(file, "it is a symbolic link to a folder that holds it", "Remove the link.");
    } else {
      const kind = fileSystem.stat(target)?.kind;
      if (kind === "folder") visitFolder(`${file}/`, target);
      else if (kind === "file") files.push(file);
    }
  }

  function visitFolder(folder: string, realPath: string): void {
    if (realPath === bounds.out || folder === `${DEFAULT_OUTPUT}/`) return;
    let entries: FolderEntry[];
    try {
      entries = fileSystem.list(realPath);
    } catch (error) {
      leaveOut(folder, reasonOf(error), "Make the folder readable.");
      return;
    }
    if (entries.some((entry) => entry.name === MANIFEST)) return;
    openFolders.add(realPath);
    for (const entry of entries.sort((left, right) => compareText(left.name, right.name))) {
      if (isIgnored(entry.name)) continue;
      const file = folder + entry.name;
      if (isMisencoded(realPath, entry.name)) diagnostics.push(diagnose(MISENCODED_NAME, file));
      else if (entry.kind === "file") files.push(file);
      else if (entry.kind === "folder") visitFolder(`${file}/`, join(realPath, entry.name));
      else if (entry.kind === "link") visitLink(file);
    }
    openFolders.delete(realPath);
  }

  const path = join(bounds.root, start.slice(0, -1));
  if (realPathOf(path, fileSystem) !== path) visitLink(start.slice(0, -1));
  else if (isInside(path, bounds.boundary)) visitFolder(start, path);
  else
    leaveOut(start, "it is outside the site's repository", "Move it into the site's folder or repository.");
  return files;
}
