import type { SiteEditor, SitePage, TagIndex, Term } from "@marquetry/site-model";
import type { Editions } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { ListPages } from "./list-pages.ts";
import { compareLabels, grouped, isListed, urlOfTerm } from "./posts.ts";

/** Each tag of an index with its pages, both in the order of the alphabet. */
export function taggedPages(index: TagIndex, editions: Editions): { key: Term; pages: SitePage[] }[] {
  const pages = index.pages
    .flatMap((file) => editions.pageNamed(file) ?? [])
    .filter(isListed)
    .sort((left, right) => compareLabels(left.title, right.title));
  return grouped(pages, ({ tags }) => tags).sort((left, right) =>
    compareLabels(left.key.label, right.key.label),
  );
}

export function addTagPages(site: SiteEditor, index: TagIndex, editions: Editions): void {
  const { each, overview: url, listings = [] } = index;
  const tags = taggedPages(index, editions);
  if (each === undefined || tags.length === 0) return;
  const words = wordsFor(editions.settingsOf(editions.of(index)));
  const lists = new ListPages(site, index.edition);
  const overview = url === undefined ? undefined : { label: words("tags_all"), url };
  const entries = tags.map(({ key: { label, slug, description: intro }, pages }) => {
    const own = urlOfTerm(each, slug);
    const files = pages.map(({ file }) => file);
    lists.add(
      own,
      words("tags_tagged", { tag: label }),
      { kind: "pages", pages: files, intro, overview },
      intro,
    );
    return { label, url: own, count: pages.length };
  });
  const isHosted = listings.some(({ file }) => editions.pageNamed(file)?.url === url);
  if (url !== undefined && !isHosted) lists.add(url, words("tags"), { kind: "terms", entries });
}
