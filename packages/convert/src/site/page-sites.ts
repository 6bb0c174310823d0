import { dirname, relative, resolve } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { nearestSite } from "@marquetry/site/project";
import { isInside } from "@marquetry/source-kit";
import { type FoundFiles, findFiles } from "../find/find-pages.ts";
import type { ConvertedPageFile } from "../pages/convert-files.ts";

export interface PageSite {
  /** Absolute. For pages with no configuration above them, the folder that was named or that holds them. */
  root: string;
  isMarked: boolean;
  pages: ConvertedPageFile[];
}

/** Sorts converted pages by the site that they belong to. */
export function sitesOf(pages: ConvertedPageFile[], found: FoundFiles): PageSite[] {
  const namedRoots = new Map(found.pages.map(({ file, root }) => [file, root]));
  const sites = new Map<string, PageSite>();
  const markedRoots = new Map<string, string | undefined>();
  for (const page of pages) {
    const folder = dirname(page.file);
    if (!markedRoots.has(folder)) markedRoots.set(folder, nearestSite(folder)?.root);
    const marked = markedRoots.get(folder);
    const root = marked ?? resolve(namedRoots.get(page.file) ?? folder);
    const site = sites.get(root) ?? { root, isMarked: marked !== undefined, pages: [] };
    sites.set(root, site);
    site.pages.push(page);
  }
  return [...sites.values()];
}

/** The absolute paths of a site's pages, unless its configuration has errors. */
export async function pagesIn(root: string): Promise<Set<string> | undefined> {
  try {
    const { pages } = await findFiles([relative(".", root) || "."], { mayBeEmpty: true });
    return new Set(pages.map(({ file }) => resolve(file)));
  } catch (error) {
    if (error instanceof MarquetryError) return undefined;
    throw error;
  }
}

/** A configuration in such a folder would hide the sites below it. */
export function holdsOtherSites({ root, isMarked }: PageSite, all: PageSite[]): boolean {
  return !isMarked && all.some((other) => other.isMarked && isInside(other.root, root));
}
