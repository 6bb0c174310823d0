import type { NavEntry, SitePage } from "@marquetry/site-model";

/**
 * Leads each entry that has only a `url`, from the top of its language, to its page, which may be any plugin's.
 * One with no page is taken out, and its address is added to `unbuilt`.
 */
export function withLinkedPages(
  navigation: NavEntry[],
  pages: SitePage[],
  prefix: string,
  unbuilt: string[],
): NavEntry[] {
  const files = new Map(pages.map(({ url, file }) => [url.slice(prefix.length - 1), file]));
  const linked = (entries: NavEntry[]): NavEntry[] =>
    entries.flatMap(({ url, ...entry }) => {
      const children = linked(entry.children);
      const page = url === undefined ? entry.page : files.get(url);
      if (url !== undefined && page === undefined) unbuilt.push(url);
      const isEmptied =
        page === undefined && children.length === 0 && (url !== undefined || entry.children.length > 0);
      return isEmptied ? [] : [{ ...entry, page, children }];
    });
  return linked(navigation);
}
