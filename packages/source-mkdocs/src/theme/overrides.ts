import { posix } from "node:path";
import type { SiteFile, SiteFolder } from "@marquetry/site-model";
import { isWithinReach, stringOf } from "@marquetry/source-kit";
import { type Configuration, folderNamed } from "../configuration/read-configuration.ts";
import { isMarkdown } from "../pages.ts";

/** What MkDocs does not copy from a theme. */
const NOT_PUBLISHED = /\.(?:html|xml|pyc?)$|^locales\/|^mkdocs_theme\.yml$/;

function overridesFolder(folder: SiteFolder, site: Configuration): string | undefined {
  const written = stringOf(site.theme.custom_dir);
  const start = written && folderNamed(folder, site.file, written);
  return start && isWithinReach(folder, start) ? start : undefined;
}

/** A file of the theme's `custom_dir`, if it has one by that name. */
export function overrideNamed(folder: SiteFolder, site: Configuration, name: string): string | undefined {
  const start = overridesFolder(folder, site);
  const file = start && start + posix.join("/", name).slice(1);
  return file && folder.has(file) ? file : undefined;
}

/** The pictures, fonts and styles of `custom_dir`. A file of the pages at the same address wins. */
export function overrideFiles(folder: SiteFolder, site: Configuration, own: SiteFile[]): SiteFile[] {
  const start = overridesFolder(folder, site);
  if (!start) return [];
  const taken = new Set(own.map(({ url }) => url));
  return folder
    .quiet()
    .list(start)
    .map((file) => ({ file, url: `/${file.slice(start.length)}` }))
    .filter(({ url }) => !taken.has(url) && !NOT_PUBLISHED.test(url.slice(1)) && !isMarkdown(url));
}
