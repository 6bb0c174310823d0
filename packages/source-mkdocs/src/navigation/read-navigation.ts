import type { NavEntry, SiteFolder } from "@marquetry/site-model";
import { nameOf, withLowerCaseExtension } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf } from "../configuration/values.ts";
import { matcherOf } from "../content.ts";
import type { Languages } from "../languages.ts";
import { isIndex } from "../pages.ts";
import { literateFile } from "./folder-rules.ts";
import type { Item } from "./items.ts";
import { type NavigationContent, NavigationResolver, sectionOf } from "./resolver.ts";

/** The navigation, and the labels that it gives pages, by their file. */
export function readNavigation(
  folder: SiteFolder,
  site: Configuration,
  content: NavigationContent & { nav: Item[] },
  languages: Languages,
): { entries: NavEntry[]; labels: Map<string, string> } {
  const isUnlisted = matcherOf(site.not_in_nav);
  const listable = content.listable.filter(
    (path) => !isUnlisted(path) && withLowerCaseExtension(nameOf(path)) !== literateFile(site),
  );
  const resolverOf = (paths: string[]) =>
    new NavigationResolver(folder, site, { ...content, listable: paths });
  const resolver = resolverOf(listable.filter((path) => !languages.isTranslation(path)));

  const top = resolver.rulesOf("");
  const listed = content.nav;
  // awesome-pages gives way to `nav`. The other two plugins replace it.
  const isReplaced = site.plugin("awesome-nav") || (top.items && literateFile(site));
  const rules = listed.length === 0 || isReplaced ? top : { ...top, items: listed, report: site.report };
  const translations = resolverOf(listable.filter(languages.isTranslation));
  const entries = [
    ...resolver.entriesIn("", rules),
    ...languages.others.flatMap(({ locale, name }) => sectionOf(name, translations.entriesIn(`${locale}/`))),
  ];
  return { entries, labels: resolver.labels };
}

/** With `navigation.indexes` or the section-index plugin, a section's index page stands for the section. */
export function withSectionPages(
  entries: NavEntry[],
  site: Configuration,
  labels: Map<string, string>,
): NavEntry[] {
  const byIndex = textsOf(site.theme.features).includes("navigation.indexes");
  const byPlace = site.plugin("section-index") !== undefined;
  const standsForSection = ({ page, children }: NavEntry, place: number): boolean => {
    if (page === undefined || children.length > 0) return false;
    return (byIndex && isIndex(page)) || (byPlace && place === 0 && (isIndex(page) || !labels.has(page)));
  };
  return entries.map((entry) => {
    const own = entry.page === undefined ? entry.children.find(standsForSection) : undefined;
    const others = entry.children.filter((child) => child !== own);
    return { ...entry, page: entry.page ?? own?.page, children: withSectionPages(others, site, labels) };
  });
}
