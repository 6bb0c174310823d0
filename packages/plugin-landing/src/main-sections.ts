import type { Edition, HeaderItem, NavEntry } from "@marquetry/site-model";
import { type Editions, isExternal } from "@marquetry/source-kit";

export interface Section {
  label: string;
  href: string;
  /** What its page is about, or the first things in it. */
  summary?: string | undefined;
  icon?: string | undefined;
}

const MOST_SECTIONS = 9;
const ENOUGH_SECTIONS = 4;
const LONGEST_SUMMARY = 90;

/** Where a new reader of a language may go: its tabs, its header's links, and then the top of its sidebar. */
export function mainSections(
  editions: Editions,
  edition: Edition,
  isPage: (href: string) => boolean,
): Section[] {
  const { tabs, header = [] } = editions.settingsOf(edition);
  const navigation = navigationFrom(editions, edition);
  const sectionsOf = (entries: NavEntry[]): Section[] => entries.flatMap((one) => sectionOf(one, editions));
  const [main = [], ...others] = tabs ? navigation.map(({ children }) => children) : [navigation];

  const sidebars = sectionsOf(navigation);
  const links = header
    .flatMap(linkOf)
    .filter(({ href }) => isPage(href))
    .map((link) => ({ ...sidebars.find(sameAs(link)), ...link }));
  const top = distinct([...(tabs === true ? sidebars : []), ...links], edition);
  if (top.length >= ENOUGH_SECTIONS) return top.slice(0, MOST_SECTIONS);
  const below = sectionsOf(main.length > 1 ? main : [...main, ...others.flat()]);
  return distinct([...below, ...top], edition).slice(0, MOST_SECTIONS);
}

/** What a reader of an edition can reach. The docs come before what has no version, such as a blog. */
export function navigationFrom(editions: Editions, edition: Edition): NavEntry[] {
  const scope = editions.scopeOf(edition);
  const ordered = new Set([...scope.filter(({ version }) => version), ...scope]);
  return [...ordered].flatMap((one) => editions.navigationOf(one));
}

const sameAs = (one: Section) => (other: Section) =>
  one.href.replace(/\/$/, "") === other.href.replace(/\/$/, "") || one.label === other.label;

function distinct(sections: Section[], { prefix }: Edition): Section[] {
  return sections.filter((one, index) => one.href !== prefix && sections.findIndex(sameAs(one)) === index);
}

function linkOf({ label, href, icon_only }: HeaderItem): Section[] {
  return label && href && !icon_only && !isExternal(href) ? [{ label, href }] : [];
}

function sectionOf(entry: NavEntry, editions: Editions): Section[] {
  const { label, icon, children } = entry;
  const page = editions.pageNamed(entry.page);
  const href = page?.url ?? children.flatMap((child) => sectionOf(child, editions))[0]?.href;
  if (!label || !href) return [];
  const topics = children.map((child) => child.label).filter((topic) => topic && topic !== label);
  return [{ label, href, icon, summary: page?.description ?? firstOf(topics) }];
}

function firstOf(topics: string[]): string {
  const lines = topics.slice(0, MOST_SECTIONS).map((_, index) => topics.slice(0, index + 1).join(" · "));
  return lines.findLast((line) => line.length <= LONGEST_SUMMARY) ?? lines[0] ?? "";
}
