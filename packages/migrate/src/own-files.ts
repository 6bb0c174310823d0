import { relative, sep } from "node:path";
import type { RoutedModel, SiteFolder, Theme } from "@marquetry/site-model";
import { draftsAmong, isInside, isPageFile, readPageHeaders } from "@marquetry/source-kit";
import { ownershipOf, readSiteAppearance } from "@marquetry/themes/kit";

const THEME_FOLDERS = ["themes/", "layouts/"];
const NAVIGATION_FILE = /(?:^|\/)(?:summary|navigation)\.(?:md|mq)$/i;

/**
 * The site's own themes, layouts and code, which keep their paths.
 * `loaded` are the absolute paths of its code.
 */
export function ownFiles(site: RoutedModel, folder: SiteFolder, loaded: string[], themes: Theme[]): string[] {
  const { root } = site.bounds;
  readSiteAppearance(folder, site, themes);
  const ownership = ownershipOf(site);
  const folders = { configured: [...THEME_FOLDERS, "directives/"], bare: THEME_FOLDERS, foreign: [] }[
    ownership
  ];
  const published = new Set([...site.pages, ...site.files].map(({ file }) => file));
  const listed = folders.flatMap((name) => folder.list(name)).filter((file) => !published.has(file));
  const used = [...folder.named, ...loaded]
    .filter((path) => isInside(path, root))
    .map((path) => relative(root, path).replaceAll(sep, "/"))
    .filter((file) => folder.has(file) && !/^[^/]+\.toml$/i.test(file));
  return [...new Set([...listed, ...used])];
}

/** The Markdown files among the pages that the site does not publish. */
export function unpublishedPages(
  site: RoutedModel,
  folder: SiteFolder,
): { drafts: string[]; others: string[] } {
  const published = new Set([...site.pages, ...site.files].map(({ file }) => file));
  const files = folder
    .list(site.links.root)
    .filter((file) => isPageFile(file) && !published.has(file) && !NAVIGATION_FILE.test(file));
  const drafts = draftsAmong(readPageHeaders(folder, files));
  return { drafts: [...drafts], others: files.filter((file) => !drafts.has(file)) };
}
