import { SiteFolder } from "../folder/site-folder.ts";
import { REDIRECTS_URL } from "../site/host-files.ts";
import type { Site } from "../site/load-site.ts";
import { isPortable } from "../site/portable-urls.ts";
import { hrefsFrom, isExternal } from "../site/urls.ts";
import type { SourceFile } from "../sources/source.ts";
import type { GeneratedFile } from "./theme-assets.ts";

/**
 * A `_redirects` for the old addresses at which no page can be written, with the site's own after them:
 * the first rule that fits wins, and theirs may end in one that fits all. Nothing, if there are none.
 */
export function hostRedirects(site: Site, copied: SourceFile[]): GeneratedFile | undefined {
  const wanted = site.redirects.filter(({ from }) => !isPortable(from));
  if (wanted.length === 0) return undefined;
  const ownFile = copied.find(({ url }) => url === REDIRECTS_URL)?.file;
  const own = ownFile === undefined ? "" : new SiteFolder(site.bounds).readText(ownFile);
  // Copying it reports why it cannot be read.
  if (own === undefined) return undefined;

  const unpublished = new Set(site.files.map(({ url }) => url));
  for (const { url } of copied) unpublished.delete(url);
  const hrefOf = hrefsFrom("/", site.settings.base ?? "/");
  // To a host, `*` is a pattern.
  const pathOf = (url: string) => hrefOf(url).replaceAll("*", "%2A");
  const ruled = new Set(own.split("\n").map((line) => line.trim().split(/\s/)[0]));
  const rules = wanted
    .filter(({ from, to }) => !unpublished.has(to) && !ruled.has(pathOf(from)))
    .map(({ from, to, suffix = "" }) => {
      const target = isExternal(to) ? to : pathOf(to) + suffix;
      return `${pathOf(from)} ${target.replace(/\s/g, encodeURIComponent)} 301\n`;
    });
  return rules.length > 0 ? { url: REDIRECTS_URL, content: rules.join("") + own } : undefined;
}
