import type { NavEntry, SiteFolder } from "@marquetry/site-model";
import { dataOf, nameOf, stringOf, withLowerCaseExtension } from "@marquetry/source-kit";
import { matcherOf } from "../content.ts";
import type { Language, Languages } from "../languages/languages.ts";
import { literateFile } from "./folder-rules.ts";
import { type Item, itemsOf } from "./items.ts";
import { type NavigationContent, NavigationResolver } from "./resolver.ts";

/** One language's navigation, and the labels that it gives pages, by their file. */
export function readNavigation(
  folder: SiteFolder,
  language: Language,
  content: NavigationContent & { nav: Item[] },
  languages: Languages,
): { entries: NavEntry[]; labels: Map<string, string> } {
  const { site, start, options } = language;
  const isOwn = (path: string) => languages.of(path) === language;
  const isUnlisted = matcherOf(site.not_in_nav);
  const pages = content.pages
    .filter(({ path }) => isOwn(path))
    .map((page) => ({ ...page, path: page.path.slice(start.length) }));
  const listable = content.listable
    .filter(isOwn)
    .map((path) => path.slice(start.length))
    .filter((path) => !isUnlisted(path) && withLowerCaseExtension(nameOf(path)) !== literateFile(site));
  const folders = languages.inFolders ? [language, languages.main].map(({ locale }) => `${locale}/`) : [];
  // What is wrong with a list that the languages share is reported once.
  const isQuiet = language !== languages.main && !options.nav;
  const resolver = new NavigationResolver(
    isQuiet ? folder.quiet() : folder,
    site,
    { pages, files: content.files, listable },
    [...folders, ""],
  );

  const top = resolver.rulesOf("");
  const listed = options.nav ? itemsOf(options.nav) : content.nav;
  // awesome-pages gives way to `nav`. The other two plugins replace it.
  const isReplaced = site.plugin("awesome-nav") || (top.items && literateFile(site));
  const report = isQuiet ? undefined : site.report;
  const rules = listed.length === 0 || isReplaced ? top : { ...top, items: listed, report };

  const translations = new Map(Object.entries(dataOf(options.nav_translations)));
  const labels = resolver.labels;
  function translated(entry: NavEntry): NavEntry {
    const label = stringOf(translations.get(entry.label));
    const isTitle = entry.page && !entry.suffix && (labels.get(entry.page) ?? entry.label) === entry.label;
    if (label && entry.page && isTitle) labels.set(entry.page, label);
    return { ...entry, label: label ?? entry.label, children: entry.children.map(translated) };
  }
  return { entries: resolver.entriesIn("", rules).map(translated), labels };
}
