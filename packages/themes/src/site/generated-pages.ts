import type { Block, Marquetry } from "@marquetry/core";
import type { OutputFile, Redirect, RoutedModel } from "@marquetry/site-model";
import {
  bulletList,
  hrefsFrom,
  isExternal,
  link,
  NOT_FOUND_URL,
  paragraph,
  text,
} from "@marquetry/source-kit";
import { renderRedirect } from "../shell/redirect.ts";
import type { ContentsPage } from "./menu.ts";
import type { PageShell } from "./page-shell.ts";

/** What has no source file: redirects, contents pages and a 404 page. */
export function generatedPages(site: RoutedModel, shell: PageShell, marquetry: Marquetry): OutputFile[] {
  const hrefsAt = (url: string) => hrefsFrom(url, site.settings.base);
  const htmlOf = (children: Block[]) =>
    marquetry.render({ tree: { type: "root", children }, frontmatter: {}, diagnostics: [] }, "html").output;

  function contentsPage({ url, title, entries, previous, next }: ContentsPage): OutputFile {
    const context = shell.contextOf({ file: "", url, title });
    const { hrefOf } = context;
    const items = entries.map((entry) => {
      const href = entry.href ?? (entry.url && hrefOf(entry.url));
      return [href ? link(entry.label, href) : text(entry.label)];
    });
    const content = shell.wrap(context, {
      showTitle: true,
      content: htmlOf([bulletList(items)]),
      previous: previous ? { title: "Earlier pages", href: hrefOf(previous) } : undefined,
      next: next ? { title: "Later pages", href: hrefOf(next) } : undefined,
    });
    return { url, content };
  }

  function notFoundPage(url: string): OutputFile {
    const context = shell.contextOf({ file: "", url, title: "Page not found" });
    const home = link("Go to the home page", shell.surroundings.homeHrefOf(context));
    const content = htmlOf([paragraph([text("There is no page at this address. "), home, text(".")])]);
    return { url, content: shell.wrap(context, { showTitle: true, content }) };
  }

  function redirectPage({ from, to, suffix = "" }: Redirect): OutputFile {
    return { url: from, content: renderRedirect(isExternal(to) ? to : hrefsAt(from)(to) + suffix) };
  }

  return [
    ...site.redirects.map(redirectPage),
    ...shell.wayfinding.menu.contentsPages().map(contentsPage),
    notFoundPage(NOT_FOUND_URL),
  ];
}
