import { relative, resolve, sep } from "node:path";
import type { SiteFolder, SitePage } from "@marquetry/site-model";
import { dataOf, listOf, type Move, stringOf, stringsOf } from "@marquetry/source-kit";
import type { Configuration, Instance } from "./configuration.ts";
import { pluginOptions } from "./plugins.ts";

/** A page's address as the configuration's functions get it. */
function routeOf({ url }: SitePage, { config }: Configuration): string {
  return config.trailingSlash === true ? url : url.replace(/(?<=.)\/$/, "");
}

/** Gives each written page the address that a plugin's `editUrl` makes for it, if that is a function. */
export function addEditUrls(
  folder: SiteFolder,
  site: Configuration,
  { root, options, name }: Instance & { name?: string },
  pages: SitePage[],
): void {
  const { editUrl } = options;
  if (typeof editUrl !== "function") return;
  const top = folder.bounds.root;
  const dirPath = relative(resolve(top, site.site), resolve(top, root)).replaceAll(sep, "/");
  const base = stringOf(site.config.baseUrl)?.replace(/\/$/, "") ?? "";
  for (const page of pages.filter(({ generated }) => generated === undefined)) {
    const path = page.file.slice(root.length);
    // Each content plugin has its own names for the same two paths.
    const folders = { versionDocsDirPath: dirPath, blogDirPath: dirPath, pagesDirPath: dirPath };
    const files = { docPath: path, blogPath: path, pagesPath: path };
    const permalink = base + routeOf(page, site);
    page.editUrl = stringOf(editUrl({ ...folders, ...files, permalink, version: name, locale: site.locale }));
  }
}

/** What the redirects plugin lists, and what its `createRedirects` makes for each page. */
export function movesOf(site: Configuration, pages: SitePage[]): Move[] {
  return pluginOptions(site.config, "client-redirects").flatMap(({ redirects, createRedirects }) => {
    const listed = listOf(redirects).map(dataOf);
    const made =
      typeof createRedirects === "function"
        ? pages.map((page) => ({ from: createRedirects(routeOf(page, site)), to: page.url }))
        : [];
    return [...listed, ...made].flatMap(({ from, to }) =>
      stringsOf(from).map((old): Move => [old, stringOf(to) ?? ""]),
    );
  });
}
