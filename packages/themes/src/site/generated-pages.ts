import type { Block, Marquetry } from "@marquetry/core";
import type { Edition, OutputFile, Redirect, RoutedModel } from "@marquetry/site-model";
import {
  bulletList,
  editionsOf,
  hrefsFrom,
  isExternal,
  link,
  NOT_FOUND_URL,
  paragraph,
  text,
} from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { renderRedirect } from "../shell/redirect.ts";
import type { ContentsPage } from "./navigation/contents.ts";
import type { PageShell } from "./page-shell.ts";

/** What has no source file: redirects, contents pages, the rows of a large menu, and a 404 page for each language. */
export function generatedPages(site: RoutedModel, shell: PageShell, marquetry: Marquetry): OutputFile[] {
  const hrefsAt = (url: string) => hrefsFrom(url, site.settings.base);
  const htmlOf = (children: Block[]) =>
    marquetry.render({ tree: { type: "root", children }, frontmatter: {}, diagnostics: [] }, "html").output;

  const editions = editionsOf(site);
  const translations = topsOfTranslations(editions.all);
  const wordsIn = (edition: Edition) => wordsFor(editions.settingsOf(edition));

  function contentsPage({
    url,
    label,
    range,
    tree,
    edition,
    tab,
    entries,
    ...around
  }: ContentsPage): OutputFile {
    const words = wordsIn(edition);
    const name = label ?? words("contents");
    const title = range ? words("contents_range", { title: name, ...range }) : name;
    const context = shell.contextOf({
      file: "",
      url,
      title,
      edition: edition.id,
      furniture: { sidebar: tab },
    });
    const { hrefOf } = context;
    const items = entries.map((entry) => {
      const href = tree.firstHref(entry, hrefOf);
      return [href ? link(entry.label, href) : text(entry.label)];
    });
    const content = shell.wrap(context, {
      showTitle: true,
      content: htmlOf([bulletList(items)]),
      previous: around.previous
        ? { title: words("earlier_pages"), href: hrefOf(around.previous) }
        : undefined,
      next: around.next ? { title: words("later_pages"), href: hrefOf(around.next) } : undefined,
    });
    return { url, content };
  }

  /** Its links start at the top of the host, since it is shown at any address. */
  function notFoundPage(edition: Edition): OutputFile {
    const words = wordsIn(edition);
    const url = edition === editions.first ? NOT_FOUND_URL : edition.prefix + NOT_FOUND_URL.slice(1);
    const context = shell.contextOf({
      file: "",
      url: NOT_FOUND_URL,
      edition: edition.id,
      title: words("not_found"),
    });
    const home = link(words("not_found_link"), shell.surroundings.homeHrefOf(context));
    const content = htmlOf([paragraph([text(words("not_found_text"))]), paragraph([home])]);
    return { url, content: shell.wrap(context, { showTitle: true, content }) };
  }

  function redirectPage({ from, to, suffix = "" }: Redirect): OutputFile {
    const href = isExternal(to) ? to : hrefsAt(from)(to) + suffix;
    const edition = translations.find(({ prefix }) => from.startsWith(prefix)) ?? editions.first;
    const { lang } = editions.settingsOf(edition);
    return { url: from, content: renderRedirect(href, { lang, words: wordsIn(edition) }) };
  }

  return [
    ...site.redirects.map(redirectPage),
    ...shell.wayfinding.contents.pages().map(contentsPage),
    ...shell.wayfinding.rowFiles.files(site.settings.base),
    ...[editions.first, ...translations].map(notFoundPage),
  ];
}

/** For each language but the first, the edition that lies highest in the site. */
function topsOfTranslations(editions: Edition[]): Edition[] {
  const tops = new Map<string | undefined, Edition>();
  for (const edition of editions) {
    const top = tops.get(edition.language?.lang);
    if (!top || edition.prefix.length < top.prefix.length) tops.set(edition.language?.lang, edition);
  }
  return [...tops.values()].slice(1).filter(({ prefix }) => prefix !== "/");
}
