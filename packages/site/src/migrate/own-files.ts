import { relative, sep } from "node:path";
import { isInside, isPageFile } from "../folder/paths.ts";
import { SiteFolder } from "../folder/site-folder.ts";
import { ownershipOf } from "../look/look-reader.ts";
import { readSiteLook } from "../look/site-look.ts";
import type { Site } from "../site/load-site.ts";
import { readPageHeaders } from "../sources/shared/pages/page-header.ts";
import { draftsAmong } from "../sources/shared/pages/publishing.ts";

const LOOK_FOLDERS = ["themes/", "layouts/"];
const NAVIGATION_FILE = /(?:^|\/)(?:summary|navigation)\.(?:md|mq)$/i;

/**
 * The site's own themes, layouts and code, which keep their paths.
 * `loaded` are the absolute paths of its code.
 */
export function ownFiles(site: Site, loaded: string[]): string[] {
  const folder = new SiteFolder(site.bounds);
  const { root } = site.bounds;
  readSiteLook(folder, site.source, site.settings);
  const ownership = ownershipOf(site.source);
  const folders = { configured: [...LOOK_FOLDERS, "directives/"], bare: LOOK_FOLDERS, foreign: [] }[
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
export function unpublishedPages(site: Site): { drafts: string[]; others: string[] } {
  const folder = new SiteFolder(site.bounds);
  const published = new Set([...site.pages, ...site.files].map(({ file }) => file));
  const files = folder
    .list(site.links.root)
    .filter((file) => isPageFile(file) && !published.has(file) && !NAVIGATION_FILE.test(file));
  const drafts = draftsAmong(readPageHeaders(folder, files));
  return { drafts: [...drafts], others: files.filter((file) => !drafts.has(file)) };
}
