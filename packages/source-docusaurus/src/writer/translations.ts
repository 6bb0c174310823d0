import type { HeaderItem, MovedEntry, MovedProject } from "@marquetry/site-model";
import { editionsOf, pagesIn } from "@marquetry/source-kit";
import type { Layout } from "./layout.ts";
import type { Locale } from "./locales.ts";

/** A key of a translation file, and its message. */
type Message = [string, string | undefined];

const PLACEHOLDER = `---
draft: true
---

Docusaurus builds a translation only if this folder has a file of the same name.
`;

/** Writes each language's labels. `sidebarKeys` has the translation key of each entry of the first language. */
export function writeTranslations(
  project: MovedProject,
  layout: Layout,
  sidebarKeys: Map<MovedEntry, string>,
): void {
  const { site, settings, navigation, write, htmlOf } = project;
  const editions = editionsOf(site);
  const entriesIn = (locale?: Locale): MovedEntry[] =>
    navigation.filter((entry) => editions.of(entry) === (locale?.edition ?? editions.first));
  for (const locale of layout.locales) {
    const { title, header, footer = [], copyright } = locale.edition.settings ?? {};
    const writeMessages = (file: string, messages: Message[]): void => {
      const given = messages.flatMap(([key, message]) => (message ? [[key, { message }]] : []));
      if (given.length > 0)
        write(`i18n/${locale.lang}/${file}`, `${JSON.stringify(Object.fromEntries(given), null, 2)}\n`);
    };
    const twins = twinsOf(entriesIn(), entriesIn(locale), locale);
    const tabs = settings.tabs ? twins.filter(([entry]) => navigation.includes(entry)) : [];
    writeMessages(
      "docusaurus-plugin-content-docs/current.json",
      twins.flatMap(([entry, twin]): Message[] => {
        const key = sidebarKeys.get(entry);
        return key ? [[key, twin.label]] : [];
      }),
    );
    writeMessages("docusaurus-theme-classic/navbar.json", [
      ["title", title],
      ...tabs.map(([tab, twin]): Message => [`item.label.${tab.label}`, twin.label]),
      ...labelsOf("item.label", settings.header, header),
    ]);
    const columns = settings.footer?.length === footer.length ? settings.footer : [];
    writeMessages("docusaurus-theme-classic/footer.json", [
      ...columns.flatMap(({ title, items }, index): Message[] => [
        [`link.title.${title}`, title && footer[index]?.title],
        ...labelsOf("link.item.label", items, footer[index]?.items),
      ]),
      ["copyright", copyright && htmlOf(copyright)],
    ]);
    keepOwnPages(project, locale, entriesIn(), entriesIn(locale));
  }
}

/** Lists of one length are taken for translations of each other. */
function labelsOf(key: string, items: HeaderItem[] = [], translated: HeaderItem[] = []): Message[] {
  if (items.length !== translated.length) return [];
  return items.flatMap((item, index): Message[] => [
    [`${key}.${item.label}`, translated[index]?.label],
    ...labelsOf(key, item.items, translated[index]?.items),
  ]);
}

/** Each entry with its translation: the one at its level that starts with the same page. */
function twinsOf(
  entries: MovedEntry[],
  translated: MovedEntry[],
  locale: Locale,
): [MovedEntry, MovedEntry][] {
  const startOf = (entry: MovedEntry): string | undefined =>
    pagesIn([entry])[0]?.url.replace(new RegExp(`^${locale.prefix}`), "/") ?? entry.href;
  return entries.flatMap((entry): [MovedEntry, MovedEntry][] => {
    const twin = translated.find((other) => startOf(other) === startOf(entry));
    return twin ? [[entry, twin], ...twinsOf(entry.children, twin.children, locale)] : [];
  });
}

/** Sees to the pages that only this language has, or lists. */
function keepOwnPages(project: MovedProject, locale: Locale, first: MovedEntry[], own: MovedEntry[]): void {
  for (const { file } of project.pages) {
    const original = file?.startsWith(locale.folder) && `docs/${file.slice(locale.folder.length)}`;
    if (original && !project.has(original)) project.write(original, PLACEHOLDER);
  }
  const listed = new Set(pagesIn(first).map(({ url }) => locale.prefix + url.slice(1)));
  const unlisted = pagesIn(own).flatMap(({ url }) => (listed.has(url) ? [] : url));
  if (unlisted.length > 0)
    project.note(
      `All languages share the first one's sidebar, which does not list ${unlisted.join(", ")}.`,
      "Add those pages to `sidebars.js`.",
    );
}
