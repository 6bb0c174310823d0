import { dirname, join, relative, resolve, sep } from "node:path";
import type { FileSystem } from "@marquetry/site-model";
import { folderWithin, repositoryOf } from "@marquetry/source-kit";
import { markerIn } from "../markers.ts";
import { type Sign, UNREAD_TOOLS, type UnreadTool } from "./tools.ts";

export interface UnreadProject {
  tool: UnreadTool;
  /** The absolute path of the file that shows it. */
  marker: string;
}

/** Where a repository, or a docs folder, usually keeps a tool's project. */
const INNER_FOLDERS = ["source/", "docs/", "doc/", "docs/source/", "doc/source/", "website/", "site/"];
/** Outside a repository nothing says where a project ends. This reaches it from `src/content/docs`. */
const MOST_LEVELS_UP = 3;

/** The project of an unread tool that a folder is, has its pages in, or has the pages of. */
export function findUnreadProject(
  root: string,
  pages: string[],
  fileSystem: FileSystem,
): UnreadProject | undefined {
  const holdsPages = (inner: string) => pages.length === 0 || pages.some((file) => file.startsWith(inner));
  for (const inner of ["", ...INNER_FOLDERS]) {
    const [project] = projectsIn(resolve(root, inner), fileSystem);
    if (project && (holdsPages(inner) || project.tool.otherPages)) return project;
  }
  for (const above of foldersAbove(root, fileSystem)) {
    const path = `${relative(above, root).replaceAll(sep, "/")}/`;
    const project = projectsIn(above, fileSystem).find(({ tool, text }) => tool.publishes(path, text));
    if (project) return project;
    if (markerIn(above, fileSystem)) return undefined;
  }
  return undefined;
}

function foldersAbove(root: string, fileSystem: FileSystem): string[] {
  const top = repositoryOf(root, fileSystem);
  const folders: string[] = [];
  for (let folder = root; folder !== top && folder !== dirname(folder); folder = dirname(folder)) {
    folders.push(dirname(folder));
  }
  return top === undefined ? folders.slice(0, MOST_LEVELS_UP) : folders;
}

function projectsIn(dir: string, fileSystem: FileSystem): (UnreadProject & { text: string })[] {
  if (!fileSystem.stat(dir)) return [];
  return UNREAD_TOOLS.flatMap((tool) =>
    tool.signs.flatMap((sign) => shownIn(dir, sign, fileSystem)).map((found) => ({ tool, ...found })),
  );
}

function shownIn(
  dir: string,
  { names, holds, lacks, beside }: Sign,
  fileSystem: FileSystem,
): { marker: string; text: string }[] {
  const exists = (name: string) => fileSystem.stat(join(dir, name)) !== undefined;
  if (beside && !beside.some(exists)) return [];
  // A folder of its own, since a fault in a file that may be another program's is not the site's.
  const quiet = folderWithin({ root: dir, boundary: dir }, { fileSystem });
  return names
    .filter(exists)
    .map((name) => ({ marker: join(dir, name), text: quiet.readText(name) ?? "" }))
    .filter(({ text }) => (holds?.test(text) ?? true) && !lacks?.test(text));
}
