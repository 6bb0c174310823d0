import type { Document } from "@marquetry/core";
import { type RoutedModel, type SitePage, settingsForPage } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";
import { type Words, wordsFor } from "@marquetry/words";

/** The words that are drawn into a page. They are in the language of its text, also where it is untranslated. */
export function wordsOfPage(site: RoutedModel, page: SitePage, { frontmatter }: Document): Words {
  const editions = editionsOf(site);
  const original = editions.isUntranslated(page) ? editions.pageNamed(page.from) : undefined;
  const settings = editions.settingsOf(editions.of(original ?? page));
  const lang = editions.languageOfText(page);
  const own = frontmatter.lang === undefined ? lang : settingsForPage({ lang }, frontmatter).lang;
  return wordsFor({ lang: own, words: settings.words });
}
