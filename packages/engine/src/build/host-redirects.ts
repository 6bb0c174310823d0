import type { OutputFile, RoutedModel, SiteFile, SiteFolder } from "@marquetry/site-model";
import { hrefsFrom, isExternal, splitAddress } from "@marquetry/source-kit";
import { REDIRECTS_URL } from "../model/host-files.ts";
import { isPortable } from "../portable-urls.ts";

/**
 * A `_redirects` for patterns and for the old addresses at which no page can be written, with the site's own after them:
 * the first rule that fits wins, and theirs may end in one that fits all. Nothing, if there are none.
 */
export function hostRedirects(
  site: RoutedModel,
  copied: SiteFile[],
  folder: SiteFolder,
): OutputFile | undefined {
  const wanted = site.redirects.filter(({ from }) => !isPortable(from));
  const { redirectPatterns: patterns = [] } = site;
  if (wanted.length === 0 && patterns.length === 0) return undefined;
  const ownFile = copied.find(({ url }) => url === REDIRECTS_URL)?.file;
  const own = ownFile === undefined ? "" : folder.quiet().readText(ownFile);
  // Copying it reports why it cannot be read.
  if (own === undefined) return undefined;

  const unpublished = new Set(site.files.map(({ url }) => url));
  for (const { url } of copied) unpublished.delete(url);
  const hrefOf = hrefsFrom("/", site.settings.base ?? "/");
  // To a host, `*` is a pattern.
  const pathOf = (url: string) => hrefOf(url).replaceAll("*", "%2A");
  const targetOf = (to: string) => pathOf(splitAddress(to).path) + splitAddress(to).suffix;
  const ruled = new Set(own.split("\n").map((line) => line.trim().split(/\s/)[0]));
  const rules = wanted
    .filter(({ from, to }) => !unpublished.has(to) && !ruled.has(pathOf(from)))
    .map(({ from, to, suffix = "" }) => {
      const target = isExternal(to) ? to : pathOf(to) + suffix;
      return `${pathOf(from)} ${target.replace(/\s/g, encodeURIComponent)} 301\n`;
    });
  for (const { from, to, keepsRest } of patterns) {
    const target = isExternal(to) ? to.replace(/\s/g, encodeURIComponent) : targetOf(to);
    if (!ruled.has(`${pathOf(from)}*`))
      rules.push(`${pathOf(from)}* ${target}${keepsRest ? ":splat" : ""} 301\n`);
  }
  return rules.length > 0 ? { url: REDIRECTS_URL, content: rules.join("") + own } : undefined;
}
