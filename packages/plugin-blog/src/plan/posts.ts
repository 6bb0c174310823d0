import type { Blog, SitePage } from "@marquetry/site-model";
import { compareText, type Editions } from "@marquetry/source-kit";

export const timeOf = (date: string | false | undefined): number => Date.parse(date || "") || 0;

export const isListed = (page: SitePage): boolean => page.listing?.feeds !== false;

/** The posts that lists and feeds may show, the newest first. */
export function listedPosts(blog: Blog, editions: Editions): SitePage[] {
  return blog.posts
    .flatMap((file) => editions.pageNamed(file) ?? [])
    .filter(isListed)
    .sort((left, right) => timeOf(right.date) - timeOf(left.date) || compareText(left.file, right.file));
}

/** A pattern with a term's slug in it. No slug can climb out of the site. */
export function urlOfTerm(pattern: string, slug: string): string {
  const parts = slug.split(/[/\\]/).filter((part) => !/^\.*$/.test(part));
  return pattern.replaceAll("{slug}", () => parts.join("/") || "-");
}

/** The members of each group, in the order in which the groups first appear. */
export function grouped<Key extends { slug?: string }>(
  pages: SitePage[],
  keysOf: (page: SitePage) => Key[] | undefined,
  nameOf: (key: Key) => string | undefined = ({ slug }) => slug,
): { key: Key; pages: SitePage[] }[] {
  const groups = new Map<string | undefined, { key: Key; pages: SitePage[] }>();
  for (const page of pages) {
    for (const key of keysOf(page) ?? []) {
      const group = groups.get(nameOf(key)) ?? { key, pages: [] };
      if (group.pages.at(-1) !== page) group.pages.push(page);
      groups.set(nameOf(key), group);
    }
  }
  return [...groups.values()];
}

export const compareLabels = (left: string, right: string): number =>
  compareText(left.toLowerCase(), right.toLowerCase());
