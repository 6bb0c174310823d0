import { decodeEntities } from "@marquetry/core/kit";
import type { NavEntry, SitePage } from "@marquetry/site-model";
import { type Data, dataOf, isExternal, listOf } from "@marquetry/source-kit";
import { pageUrl } from "./urls.ts";

/** One menu of every sidebar, and of what the top bar has besides. `missing` is told each link with no page. */
export function navigationOf(theme: Data, pages: SitePage[], missing: (link: string) => void): NavEntry[] {
  const byUrl = new Map(pages.map((page) => [page.url, page]));
  const listed = new Set<string>();

  const entriesOf = (items: unknown, outerBase: unknown, onlyNew: boolean): NavEntry[] =>
    listOf(items).flatMap((item): NavEntry[] => {
      const { text, link, items: inner, base = outerBase } = dataOf(item);
      const label = labelOf(String(text ?? ""), link !== undefined);
      const target = typeof link === "string" ? targetOf(link, base, onlyNew) : undefined;
      const children = entriesOf(inner, base, onlyNew);
      if (label === "" || (!target && children.length === 0)) return children;
      return [{ kind: "item", label, ...target, children }];
    });

  function targetOf(link: string, base: unknown, onlyNew: boolean): Partial<NavEntry> | undefined {
    if (isExternal(link)) return { href: link };
    const path = `${typeof base === "string" ? base : ""}${link}`
      .replace(/[?#].*/, "")
      .replace(/\.html$/, "");
    const candidates = path.endsWith("/") ? [`${path}index`] : [path, `${path}/index`];
    const page = candidates.map((candidate) => byUrl.get(pageUrl(candidate))).find(Boolean);
    if (!page) missing(link);
    if (!page || (onlyNew && listed.has(page.file))) return undefined;
    listed.add(page.file);
    return { page: page.file };
  }

  const sidebars = Array.isArray(theme.sidebar) ? { "/": theme.sidebar } : dataOf(theme.sidebar);
  // Several prefixes often share one sidebar.
  const distinct = new Map(Object.entries(sidebars).map((entry) => [JSON.stringify(entry[1]), entry]));
  const side = [...distinct.values()].flatMap(([prefix, sidebar]): NavEntry[] => {
    const { items = sidebar, base } = dataOf(sidebar);
    const children = entriesOf(items, base, false);
    const label = distinct.size > 1 ? topLabel(theme, prefix) : undefined;
    return label && children.length > 0 ? [{ kind: "section", label, children }] : children;
  });
  return side.length === 0 ? [] : [...side, ...entriesOf(theme.nav, undefined, true)];
}

/** A label is HTML. Some themes show it as text, so a link named only `<script setup>` keeps that name. */
function labelOf(html: string, isLink: boolean): string {
  const text = decodeEntities(html.replace(/<[^<>]*>/g, "")).trim();
  return text === "" && isLink && /^<[\w -]+>$/.test(html) ? html : text;
}

/** What the top bar calls the part of the site that a sidebar is for. */
function topLabel(theme: Data, prefix: string): string | undefined {
  const rooted = prefix.replace(/^\/?/, "/");
  const top = listOf(theme.nav)
    .map(dataOf)
    .find(({ link }) => String(link).startsWith(rooted));
  return rooted !== "/" && typeof top?.text === "string" ? top.text : undefined;
}
