import { relative, resolve, sep } from "node:path";
import type { SiteFolder, SitePage } from "@marquetry/site-model";
import { stringOf } from "@marquetry/source-kit";
import type { Configuration, Instance } from "./configuration.ts";

interface Edited extends Instance {
  /** The name of a version. */
  name?: string;
  currentRoot?: string;
  translated?: string;
}

/** A page's address as the configuration's functions get it. */
export function routeOf(url: string, { config }: Configuration): string {
  return config.trailingSlash === true ? url : url.replace(/(?<=.)\/$/, "");
}

/** Gives each written page the address at which its plugin has it edited, where `edit_url` would give another. */
export function addEditUrls(
  folder: SiteFolder,
  site: Configuration,
  edited: Edited,
  pages: SitePage[],
): void {
  const { root, options, name, currentRoot = root, translated } = edited;
  const { editUrl } = options;
  const top = folder.bounds.root;
  const fromSite = (path: string): string =>
    relative(resolve(top, site.site), resolve(top, path)).replaceAll(sep, "/");
  const base = stringOf(site.config.baseUrl)?.replace(/\/$/, "") ?? "";
  const usual = stringOf(site.docs[0]?.options.editUrl);

  function addressOf(page: SitePage): string | undefined {
    const isTranslated = translated !== undefined && page.file.startsWith(translated);
    const path = page.file.slice((isTranslated ? translated : root).length);
    if (typeof editUrl === "function") {
      // Each content plugin has its own names for the same two paths.
      const dirPath = fromSite(root);
      const folders = { versionDocsDirPath: dirPath, blogDirPath: dirPath, pagesDirPath: dirPath };
      const files = { docPath: path, blogPath: path, pagesPath: path };
      const permalink = base + routeOf(page.url, site);
      return stringOf(editUrl({ ...folders, ...files, permalink, version: name, locale: site.locale }));
    }
    const address = stringOf(editUrl);
    if (!address) return usual && "";
    const original = (options.editCurrentVersion === true ? currentRoot : root) + path;
    const file = isTranslated && !page.from && options.editLocalizedFiles === true ? page.file : original;
    if (address === usual && file === (page.from ?? page.file)) return undefined;
    return address.replace(/\/?$/, "/") + fromSite(file).split("/").map(encodeURIComponent).join("/");
  }

  for (const page of pages) if (page.generated === undefined) page.editUrl ??= addressOf(page);
}
