import type { Redirect } from "@marquetry/site-model";
import { type MkDocsPage, urlOf } from "../pages.ts";
import type { Languages } from "./languages.ts";

/**
 * What stands at the address of each missing translation: the default language's text, or else a redirect to it.
 * `leftOut` are the paths of the pages that the plugin never repeats, such as a blog's.
 */
export function fallbacksOf(
  pages: MkDocsPage[],
  languages: Languages,
  leftOut: Set<string>,
): { pages: MkDocsPage[]; redirects: Redirect[] } {
  const taken = new Set(pages.map(({ url }) => url));
  const originals = pages.filter(({ path }) => languages.of(path) === languages.main);
  const found: ReturnType<typeof fallbacksOf> = { pages: [], redirects: [] };
  for (const { start, site } of languages.others) {
    for (const original of originals) {
      const path = start + original.path;
      const url = urlOf(path, site);
      if (taken.has(url)) continue;
      if (languages.fallsBack && !leftOut.has(original.path))
        found.pages.push({ ...original, path, url, file: site.root + path, from: original.file });
      else found.redirects.push({ from: url, to: original.url });
    }
  }
  return found;
}
