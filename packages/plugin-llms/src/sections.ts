import type { Edition, NavEntry, RoutedModel, SitePage } from "@marquetry/site-model";
import { editionsOf, isInSitemap } from "@marquetry/source-kit";

export interface Section {
  title: string;
  pages: SitePage[];
}

/** Whether a page is in the lists. A copy of another page, or of all of them, would only repeat text. */
export function isListed(page: SitePage, site: RoutedModel): boolean {
  return isInSitemap(page, site) && page.from === undefined && page.joins === undefined;
}

/** An edition's pages in reading order, by the groups at the top of its navigation. The others come last. */
export function sectionsOf(edition: Edition, site: RoutedModel): Section[] {
  const editions = editionsOf(site);
  const waiting = new Set(site.pages.filter((page) => editions.of(page) === edition && isListed(page, site)));

  function take({ page: file, children }: NavEntry): SitePage[] {
    const page = editions.pageNamed(file);
    return [...(page && waiting.delete(page) ? [page] : []), ...children.flatMap(take)];
  }

  const sections: Section[] = [];
  let loose: Section | undefined;
  for (const entry of editions.navigationOf(edition)) {
    const pages = take(entry);
    if (entry.children.length > 0) {
      sections.push({ title: entry.label, pages });
      loose = undefined;
    } else {
      if (!loose) {
        loose = { title: "Pages", pages: [] };
        sections.push(loose);
      }
      loose.pages.push(...pages);
    }
  }
  sections.push({ title: sections.length > 0 ? "Other pages" : "Pages", pages: [...waiting] });
  return sections.filter(({ pages }) => pages.length > 0);
}
