import type { Edition, HeaderItem, MovedEntry, MovedProject } from "@marquetry/site-model";
import { editionLabelOf, editionsOf, isExternal } from "@marquetry/source-kit";
import type { Layout } from "./layout.ts";

type NavItem = string | { [label: string]: string | NavItem[] };

/** The value of `nav`, for the first edition by default. The header's links end it. */
export function navOf(
  { site, navigation, settings, pages }: MovedProject,
  layout: Layout,
  only?: Edition,
): NavItem[] {
  const listed = new Set<string>();

  function itemsOf({ label, page, href, url, suffix, children }: MovedEntry): NavItem[] {
    const path = page && layout.navPathOf(page);
    const address = page && suffix ? page.url.slice(1) + suffix : (path ?? href ?? url?.slice(1));
    if (address) listed.add(address);
    const below = children.flatMap(itemsOf);
    if (below.length === 0) return address ? [{ [label]: address }] : [];
    // Material shows an index page as the section itself.
    const own = address && (/(?:^|\/)index\.md$/.test(address) ? address : { [label]: address });
    return [{ [label]: own ? [own, ...below] : below }];
  }

  function linksOf({ label, href = "", items = [] }: HeaderItem): NavItem[] {
    const below = items.flatMap(linksOf);
    if (below.length > 0) return [{ [label]: below }];
    const page = pages.find(({ url }) => url === href);
    const address = isExternal(href) ? href : page && layout.navPathOf(page);
    if (!address || listed.has(address)) return [];
    listed.add(address);
    return [{ [label]: address }];
  }

  const editions = editionsOf(site);
  const shown = layout.languages ? [only ?? editions.first] : editions.all;
  const items = shown.flatMap((edition, index): NavItem[] => {
    const own = navigation.filter((entry) => editions.of(entry) === edition).flatMap(itemsOf);
    const label = editionLabelOf(edition);
    return index === 0 || !label || own.length === 0 ? own : [{ [label]: own }];
  });
  const header = only ? [] : (settings.header ?? []).flatMap(linksOf);
  const blog = layout.blog && !listed.has(layout.blog.index) ? [{ Blog: layout.blog.index }] : [];
  return [...items, ...blog, ...header];
}
