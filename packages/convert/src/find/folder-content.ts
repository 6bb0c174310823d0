import { join } from "node:path";
import type { Diagnostic, Dialect } from "@marquetry/core";
import { readFrontMatter } from "@marquetry/core/kit";
import { pagesLeftInDist } from "@marquetry/engine";
import { ALL_MARKERS, markerIn } from "@marquetry/site/project";
import type { SiteFolder } from "@marquetry/site-model";
import {
  findNavigationFile,
  folderOf,
  isPageFile,
  nameOf,
  openFolder,
  unreadNavigationFile,
} from "@marquetry/source-kit";
import { describedModelOf } from "./source-name.ts";

/** A folder's files by their part in its site. Paths start at the folder and use forward slashes. */
export interface FolderContent {
  /** Drafts too. */
  pages: string[];
  /** Files that list pages by their paths: a summary, a configuration. */
  navigation: string[];
  others: string[];
  /** The folders in which a navigation file's paths start. */
  pageRoots: string[];
  /** What its pages are read in, by its tool. */
  dialect?: string | Dialect;
  /** What could not be listed. */
  diagnostics: Diagnostic[];
}

const MARKER_FILES = new Set(ALL_MARKERS.map(({ file }) => file));

/** Sorts a folder's files as a build would. `out` is a real absolute path that is left out. */
export async function folderContent(dir: string, out?: string): Promise<FolderContent> {
  const folder = openFolder(dir, { out });
  const all = folder.list();
  const diagnostics = [...folder.diagnostics, ...pagesLeftInDist(folder)];
  const marker = markerIn(dir)?.file;
  const { root, written, dialect } = await writtenPages(folder, all);
  const summary =
    findNavigationFile(folder, root, all.filter(isPageFile))?.file ?? unreadNavigationFile(folder, root);
  let navigation = all.filter((file) => file === summary || file === marker);
  const pageRoots = [root];
  let pages = written.filter((file) => file !== summary);

  const isSite = (path: string): boolean => markerIn(join(dir, path)) !== undefined;
  // A folder that is no site, such as a repository, may hold some.
  const inner = marker
    ? []
    : all
        .filter((file) => MARKER_FILES.has(nameOf(file).toLowerCase()))
        .map(folderOf)
        .filter(isSite);
  for (const site of new Set(inner)) {
    if (inner.some((other) => other !== site && site.startsWith(other))) continue;
    const content = await folderContent(join(dir, site), out);
    pages = [...pages.filter((file) => !file.startsWith(site)), ...content.pages.map((file) => site + file)];
    pageRoots.push(...content.pageRoots.map((folder) => site + folder));
    navigation = [...navigation, ...content.navigation.map((file) => site + file)];
  }
  const placed = new Set([...pages, ...navigation]);
  const others = all.filter((file) => !placed.has(file));
  return { pages, navigation, others, pageRoots, dialect, diagnostics };
}

async function writtenPages(
  folder: SiteFolder,
  all: string[],
): Promise<{ root: string; written: string[]; dialect?: string | Dialect }> {
  const { pages, files, links, dialect } = await describedModelOf(folder);
  const built = new Set(pages.map(({ file }) => file));
  const copied = new Set(files.map(({ file }) => file));
  const candidates = all.filter(
    (file) => isPageFile(file) && file.startsWith(links.root) && !copied.has(file),
  );
  // A build leaves out a page that is not text, and one whose front matter holds it back.
  const isHeldBack = (file: string): boolean => {
    const text = folder.readText(file);
    return text === undefined || readFrontMatter(text).bodyStart > 0;
  };
  return {
    dialect,
    root: links.root,
    written: candidates.filter((file) => built.has(file) || isHeldBack(file)),
  };
}
