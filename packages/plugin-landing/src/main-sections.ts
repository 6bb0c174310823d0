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
const MOST_TOPICS = 4;

/** Where a new reader of a language may go: its tabs, its header's links, and then the top of its sidebar. */
export function mainSections(editions: Editions, edition: Edition): Section[] {
  const { tabs, header = [] } = editions.settingsOf(edition);
  const navigation = editions.scopeOf(edition).flatMap((one) => editions.navigationOf(one));
  const sectionsOf = (entries: NavEntry[]): Section[] => entries.flatMap((one) => sectionOf(one, editions));
  const [main = [], ...others] = tabs ? navigation.map(({ children }) => children) : [navigation];

  const sidebars = sectionsOf(navigation);
  const links = header.flatMap(linkOf).map((link) => ({ ...sidebars.find(sameAs(link)), ...link }));
  const top = distinct([...(tabs === true ? sidebars : []), ...links], edition);
  if (top.length >= ENOUGH_SECTIONS) return top.slice(0, MOST_SECTIONS);
  const below = sectionsOf(main.length > 1 ? main : [...main, ...others.flat()]);
  return distinct([...below, ...top], edition).slice(0, MOST_SECTIONS);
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
  return [{ label, href, icon, summary: page?.description ?? topics.slice(0, MOST_TOPICS).join(" · ") }];
}
