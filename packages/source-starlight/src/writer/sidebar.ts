import type { Edition, MovedEntry, MovedProject } from "@marquetry/site-model";
import { editionLabelOf, editionsOf } from "@marquetry/source-kit";
import { slugOf } from "./front-matter.ts";
import { localesOf } from "./locales.ts";

const VARIANTS = { note: "note", tip: "tip", success: "success", warning: "caution", danger: "danger" };

/** Starlight has one sidebar. Languages share it, and other editions each get a group in it. */
export function sidebarOf({ site, navigation }: MovedProject): unknown[] {
  const editions = editionsOf(site);
  const hasLocales = localesOf(site) !== undefined;
  const entriesOf = (edition: Edition): MovedEntry[] =>
    navigation.filter((entry) => editions.of(entry) === edition);
  const others = hasLocales ? [] : editions.all.filter((edition) => edition !== editions.first);
  const groups = others
    .map((edition) => ({
      label: editionLabelOf(edition),
      collapsed: true,
      items: entriesOf(edition).flatMap(itemsOf),
    }))
    .filter(({ items }) => items.length > 0);
  return [...entriesOf(editions.first).flatMap(itemsOf), ...groups];
}

function itemsOf(entry: MovedEntry): unknown[] {
  const { label, children, fold } = entry;
  const badge = entry.badge && { text: entry.badge.text, variant: VARIANTS[entry.badge.tone ?? "note"] };
  const below = children.flatMap(itemsOf);
  if (below.length === 0) return linkOf(entry, badge);
  // A group has no page of its own, so that page comes first in it.
  const collapsed = fold === "closed" || undefined;
  return [{ label, badge, collapsed, items: [...linkOf(entry), ...below] }];
}

function linkOf({ label, page, href, url, suffix }: MovedEntry, badge?: object): unknown[] {
  if (page?.file && !suffix) {
    // With no label, a translation is listed by its own title.
    const ownLabel = label === page.source.title ? undefined : label;
    return [ownLabel || badge ? { label: ownLabel, slug: slugOf(page), badge } : slugOf(page)];
  }
  const link = href ?? page?.url ?? url;
  return link ? [{ label, link: link + (suffix ?? ""), badge }] : [];
}
