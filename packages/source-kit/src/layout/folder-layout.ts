import type { LinkRule, SiteFile, SiteFolder } from "@marquetry/site-model";
import { isPageFile } from "../addresses/paths.ts";
import { mountsOf } from "./mounts.ts";

/** Where the pages and other files of a native or Marque folder are. */
export interface FolderLayout {
  /** `pages/`, or empty when the pages are in the folder itself. */
  root: string;
  pages: string[];
  files: SiteFile[];
  links: LinkRule;
}

const PAGES = "pages/";
const STATIC = "static/";
const CONFIGURATION = /^(?:marquetry|marque)\.toml$/i;
/** These hold the site's own code, unless they have pages and so are a part of its docs. */
const CODE_FOLDERS = ["directives/", "shortcodes/", "themes/", "layouts/"];
/** Markdown that may stand beside `pages/` without being a page. */
const ABOUT_THE_FOLDER = /^(?:summary|navigation|readme|licen[cs]e|changelog|contributing)\.[^/]+$/i;
/** A folder with one of these is a program's, and its source code is not for publishing. */
const PROJECT_MARKERS = ["package.json", "Cargo.toml", "pyproject.toml", "go.mod", "pom.xml", "Gemfile"];
/** No page links to these, but they are meant to be published. */
const READ_BY_PROGRAMS = new Set(["llms.txt", "sitemap.xml", "robots.txt"]);

/** Finds the pages and other files of a folder that is laid out as a native site, or is plain Markdown. */
export function readFolderLayout(folder: SiteFolder, configured: boolean): FolderLayout {
  const { root, content } = findContent(folder, configured);
  const onlyIfLinked = root === "" && PROJECT_MARKERS.some((marker) => folder.find(marker));
  const beside = content.filter((file) => !isPageFile(file) && !CONFIGURATION.test(file));
  const guesses = configured ? {} : { mounts: mountsOf(folder), unnumbered: true };
  return {
    root,
    pages: content.filter(isPageFile),
    files: [
      ...folder.list(STATIC).map((file) => ({ file, url: `/${file.slice(STATIC.length)}` })),
      ...beside.map((file) => ({
        file,
        url: `/${file.slice(root.length)}`,
        onlyIfLinked: onlyIfLinked && !READ_BY_PROGRAMS.has(file),
      })),
    ],
    links: { lookups: ["file", "extensionless", "url"], root, rootPrefixes: [STATIC], ...guesses },
  };
}

function findContent(folder: SiteFolder, configured: boolean): { root: string; content: string[] } {
  const inPages = folder.list(PAGES);
  const hasPagesFolder = inPages.some(isPageFile);
  if (hasPagesFolder && configured) return { root: PAGES, content: inPages };

  const all = folder.list().filter((file) => !file.startsWith(STATIC));
  const pages = all.filter(isPageFile);
  if (hasPagesFolder && pages.every((file) => file.startsWith(PAGES) || ABOUT_THE_FOLDER.test(file))) {
    return { root: PAGES, content: inPages };
  }
  const code = CODE_FOLDERS.filter((name) => !pages.some((file) => file.startsWith(name)));
  return { root: "", content: all.filter((file) => !code.some((name) => file.startsWith(name))) };
}
