import type { SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, readDataFile, stringOf } from "@marquetry/source-kit";
import type { Locale } from "./locales.ts";

/** Our words, by Starlight's keys for them. */
const KEYS = {
  "skipLink.label": "skip_to_content",
  "search.label": "search",
  "languageSelect.accessibleLabel": "language",
  "menuButton.accessibleLabel": "menu",
  "sidebarNav.accessibleLabel": "site_navigation",
  "tableOfContents.onThisPage": "on_this_page",
  "i18n.untranslatedContent": "untranslated",
  "page.editLink": "edit_page",
  "page.lastUpdated": "last_updated",
  "page.previousLink": "previous",
  "page.nextLink": "next",
  "404.text": "not_found_text",
  "aside.note": "callout_note",
  "aside.tip": "callout_tip",
  "aside.caution": "callout_caution",
  "aside.danger": "callout_danger",
  "expressiveCode.copyButtonTooltip": "copy",
  "expressiveCode.copyButtonCopied": "copied",
  "search.cancelLabel": "search_close",
};

/** The labels that a site overrides in `src/content/i18n/`. */
export function wordsOf(
  folder: SiteFolder,
  sources: string,
  { lang = "en" }: Locale,
): Record<string, string> {
  const labels = labelsOf(folder, sources, lang);
  const words = Object.entries(KEYS).flatMap(([theirs, ours]) => {
    const label = stringOf(labels[theirs]);
    return label ? [[ours, ours === "last_updated" ? `${label} {date}` : label]] : [];
  });
  return Object.fromEntries(words);
}

/** All labels of one language, by Starlight's keys and the site's own. */
export function labelsOf(folder: SiteFolder, sources: string, lang: string): Data {
  const files = ["json", "yml", "yaml"].map((extension) => `${sources}content/i18n/${lang}.${extension}`);
  const file = files.find((candidate) => folder.has(candidate));
  return dataOf(file && readDataFile(folder, file));
}
