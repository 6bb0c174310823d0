import type { Redirect, SiteFolder, SitePage } from "@marquetry/site-model";
import { dataOf, listedRedirects, listOf, type Move, stringOf, stringsOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import { routeOf } from "./edit-urls.ts";
import type { Locale } from "./locales.ts";
import { pluginOptions } from "./plugins.ts";

/** The redirects of one language. The configuration writes their paths from the language's top. */
export function redirectsOf(
  folder: SiteFolder,
  site: Configuration,
  { prefix, isDefault }: Locale,
  pages: SitePage[],
): Redirect[] {
  if (site.file === undefined) return [];
  const fromTop = pages.map((page) => ({ ...page, url: page.url.slice(prefix.length - 1) }));
  const urls = fromTop.map(({ url }) => url);
  const listed = listedRedirects(
    isDefault ? folder : folder.quiet(),
    site.file,
    movesOf(site, urls),
    fromTop,
  );
  const placed = (url: string): string => (url.startsWith("/") ? prefix + url.slice(1) : url);
  return [...listed, ...byExtension(site, urls)].map((redirect) => ({
    ...redirect,
    from: placed(redirect.from),
    to: placed(redirect.to),
  }));
}

/** What the redirects plugin lists, and what its `createRedirects` makes for each page. */
function movesOf(site: Configuration, urls: string[]): Move[] {
  return pluginOptions(site.config, "client-redirects").flatMap(({ redirects, createRedirects }) => {
    const listed = listOf(redirects).map(dataOf);
    const made =
      typeof createRedirects === "function"
        ? urls.map((to) => ({ from: createRedirects(routeOf(to, site)), to }))
        : [];
    return [...listed, ...made].flatMap(({ from, to }) =>
      stringsOf(from).map((old): Move => [old, stringOf(to) ?? ""]),
    );
  });
}

/** `fromExtensions` and `toExtensions`. With `trailingSlash: false`, Docusaurus writes `/a` as `a.html`. */
function byExtension({ config }: Configuration, urls: string[]): Redirect[] {
  const plugins = pluginOptions(config, "client-redirects");
  const added = new Set(plugins.flatMap(({ fromExtensions }) => stringsOf(fromExtensions)));
  if (config.trailingSlash === false) added.add("html");
  const dropped = plugins.flatMap(({ toExtensions }) => stringsOf(toExtensions));
  return urls
    .filter((url) => url !== "/" && url.endsWith("/"))
    .flatMap((to) => {
      const path = to.slice(0, -1);
      const longer = [...added]
        .filter((extension) => !path.endsWith(`.${extension}`))
        .map((extension) => `${path}.${extension}${extension === "html" ? "" : "/"}`);
      const shorter = dropped
        .filter((extension) => path.endsWith(`.${extension}`))
        .map((extension) => `${path.slice(0, -extension.length - 1)}/`);
      return [...longer, ...shorter].map((from) => ({ from, to }));
    });
}
