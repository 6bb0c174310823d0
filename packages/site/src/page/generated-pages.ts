import type { Block } from "@marquetry/core";
import { renderRedirect } from "@marquetry/themes/internal";
import { ownSearchIndex } from "../look/own-search-index.ts";
import type { ContentsPage } from "../navigation/menu.ts";
import type { Site } from "../site/load-site.ts";
import { hrefsFrom, isExternal, NOT_FOUND_URL } from "../site/urls.ts";
import type { Redirect } from "../sources/source.ts";
import { machineFiles } from "./machine-files.ts";
import { bulletList, link, paragraph, text } from "./nodes.ts";
import type { PageRenderer } from "./page-renderer.ts";
import type { GeneratedFile } from "./theme-assets.ts";

/** What has no source file: redirects, contents pages, files for programs, and a 404 page if none is written. */
export function generatedPages(site: Site, renderer: PageRenderer): GeneratedFile[] {
  const { shell, marquetry } = renderer;
  const hrefsAt = (url: string) => hrefsFrom(url, site.settings.base);
  const htmlOf = (children: Block[]) =>
    marquetry.render({ tree: { type: "root", children }, frontmatter: {}, diagnostics: [] }, "html").output;

  function contentsPage({ url, title, entries, previous, next }: ContentsPage): GeneratedFile {
    const hrefOf = hrefsAt(url);
    const items = entries.map((entry) => {
      const href = entry.href ?? (entry.url && hrefOf(entry.url));
      return [href ? link(entry.label, href) : text(entry.label)];
    });
    const content = shell.wrap({
      url,
      title,
      showTitle: true,
      content: htmlOf([bulletList(items)]),
      previous: previous ? { title: "Earlier pages", href: hrefOf(previous) } : undefined,
      next: next ? { title: "Later pages", href: hrefOf(next) } : undefined,
    });
    return { url, content };
  }

  function notFoundPage(url: string): GeneratedFile {
    const home = link("Go to the home page", hrefsAt(url)(shell.homeUrl));
    const content = htmlOf([paragraph([text("There is no page at this address. "), home, text(".")])]);
    return { url, content: shell.wrap({ url, title: "Page not found", showTitle: true, content }) };
  }

  function redirectPage({ from, to, suffix = "" }: Redirect): GeneratedFile {
    return { url: from, content: renderRedirect(isExternal(to) ? to : hrefsAt(from)(to) + suffix) };
  }

  const taken = new Set([...site.pages, ...site.files].map(({ url }) => url));
  return [
    ...site.redirects.map(redirectPage),
    ...shell.menu.contentsPages().map(contentsPage),
    notFoundPage(NOT_FOUND_URL),
    ...ownSearchIndex(site, (page) => renderer.treeOf(page)),
    ...machineFiles(site),
  ].filter(({ url }) => !taken.has(url));
}
