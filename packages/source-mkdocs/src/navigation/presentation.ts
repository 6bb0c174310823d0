import { capitalised } from "@marquetry/core/kit";
import type { NavEntry } from "@marquetry/site-model";
import { dataOf, htmlText, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { isIndex, type MkDocsPage } from "../pages.ts";
import { hasFeature, iconNamed, isMaterial } from "../theme/features.ts";

type Pages = Map<string, MkDocsPage>;

const TONES = new Map<string, "success" | "danger">([
  ["new", "success"],
  ["deprecated", "danger"],
]);

/** With `navigation.indexes` or the section-index plugin, a section's index page stands for the section. */
export function withSectionPages(
  entries: NavEntry[],
  site: Configuration,
  pages: Pages,
  labels: Map<string, string>,
): NavEntry[] {
  const byIndex = hasFeature(site, "navigation.indexes");
  const byPlace = site.plugin("section-index") !== undefined;
  const isIndexEntry = ({ page = "" }: NavEntry) => isIndex(pages.get(page)?.path ?? page);
  const standsForSection = (entry: NavEntry, place: number): boolean => {
    if (entry.page === undefined || entry.suffix || entry.children.length > 0) return false;
    if (isIndexEntry(entry)) return byIndex || (byPlace && place === 0);
    return byPlace && place === 0 && !labels.has(entry.page);
  };
  return entries.map((entry) => {
    const own = entry.page === undefined ? entry.children.find(standsForSection) : undefined;
    const others = entry.children.filter((child) => child !== own);
    const children = withSectionPages(others, site, pages, labels);
    const label = entry.label.trim() || ((own ?? children.find(isIndexEntry) ?? children[0])?.label ?? "");
    return { ...entry, label, page: entry.page ?? own?.page, children };
  });
}

/** Gives entries their page's icon and status, and groups the fold that the theme's features ask for. */
export function asInTheme(entries: NavEntry[], site: Configuration, pages: Pages, depth = 0): NavEntry[] {
  const top = hasFeature(site, "navigation.tabs") ? 1 : 0;
  const isHeading = depth === top && hasFeature(site, "navigation.sections");
  const usual = isMaterial(site) ? "closed" : undefined;
  const fold = isHeading || depth < top ? "none" : hasFeature(site, "navigation.expand") ? "open" : usual;
  return entries.map((entry) => {
    const frontmatter = entry.suffix ? undefined : pages.get(entry.page ?? "")?.frontmatter;
    const [icon, status] = [stringOf(frontmatter?.icon), stringOf(frontmatter?.status)];
    const badge = status && badgeOf(status, site);
    const isGroup = entry.children.length > 0;
    return {
      ...entry,
      ...(isGroup && fold && { fold }),
      ...(isGroup && isHeading && !entry.page && { kind: "section" }),
      ...(icon?.includes("/") && { icon: iconNamed(icon) }),
      ...(badge && { badge }),
      children: asInTheme(entry.children, site, pages, depth + 1),
    };
  });
}

/** Pages use `status` for other ends too, so only the theme's own and those of `extra.status` count. */
function badgeOf(status: string, site: Configuration): NavEntry["badge"] {
  const tone = TONES.get(status);
  const text = htmlText(dataOf(site.extra.status)[status]) ?? (tone && capitalised(status));
  return text ? { text, tone: tone ?? "note" } : undefined;
}
