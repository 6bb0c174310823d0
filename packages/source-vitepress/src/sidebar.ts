import type { NavEntry, SitePage } from "@marquetry/site-model";
import { dataOf, htmlText, isExternal, listOf, splitAddress, stringOf } from "@marquetry/source-kit";
import { pageUrl } from "./urls.ts";

const BADGE = /(?<=\S\s*)<(span|sup|small|badge)\b([^<>]*?)(?:\/>|>([^<>]+)<\/\1>)\s*$/i;
const TONES = ["tip", "success", "warning", "danger"] as const;

/** Turns the items of sidebars into entries. */
export class SidebarReader {
  /** The links that lead to nothing. */
  readonly missing: string[] = [];
  private readonly pages: Map<string, SitePage>;
  private readonly otherUrls: Set<string>;

  constructor(pages: SitePage[], otherUrls: string[]) {
    this.pages = new Map(pages.map((page) => [page.url, page]));
    this.otherUrls = new Set(otherUrls);
  }

  /** A sidebar is a list, or a table of `items` and their `base`. */
  read(sidebar: unknown): NavEntry[] {
    const { items = sidebar, base } = dataOf(sidebar);
    return this.entriesOf(items, base).map((entry) => {
      const isHeading = entry.fold === "none" && (entry.page ?? entry.href ?? entry.url) === undefined;
      return isHeading ? { ...entry, kind: "section" } : entry;
    });
  }

  private entriesOf(items: unknown, outerBase: unknown): NavEntry[] {
    return listOf(items).flatMap((item): NavEntry[] => {
      const { text, link, items: inner, base = outerBase, collapsed } = dataOf(item);
      const words = wordsOf(String(text ?? ""), link !== undefined);
      const target = typeof link === "string" ? this.targetOf(link, stringOf(base) ?? "") : undefined;
      const children = this.entriesOf(inner, base);
      if (words.label === "" || (!target && children.length === 0)) return children;
      return [{ kind: "item", ...words, ...target, ...(children.length > 0 && foldOf(collapsed)), children }];
    });
  }

  private targetOf(link: string, base: string): Partial<NavEntry> | undefined {
    if (isExternal(link)) return { href: link };
    const { path: written, suffix } = splitAddress(`/${base}${link}`.replace(/^[^?#]*/, withSingleSlashes));
    const path = written.replace(/\.html$/, "");
    const candidates = path.endsWith("/") ? [`${path}index`] : [path, `${path}/index`];
    const page = candidates.map((candidate) => this.pages.get(pageUrl(candidate))).find(Boolean);
    if (page) return { page: page.file, ...(suffix && { suffix }) };
    if (this.otherUrls.has(written)) return { url: written };
    this.missing.push(link);
    return undefined;
  }
}

const withSingleSlashes = (path: string): string => path.replace(/\/+/g, "/");

function foldOf(collapsed: unknown): Pick<NavEntry, "fold"> {
  if (typeof collapsed !== "boolean") return { fold: "none" };
  return { fold: collapsed ? "closed" : "open" };
}

/** A label is HTML. Some themes show it as text, so a link named only `<script setup>` keeps that name. */
function wordsOf(html: string, isLink: boolean): Pick<NavEntry, "label" | "badge"> {
  const [tag = "", , attributes = "", content] = BADGE.exec(html) ?? [];
  const text = htmlText(content ?? /\btext=["']([^"']*)/.exec(attributes)?.[1]);
  const label = htmlText(html.slice(0, html.length - tag.length));
  if (label && text) return { label, badge: { text, tone: TONES.find((tone) => attributes.includes(tone)) } };
  return { label: htmlText(html) ?? (isLink && /^<[\w -]+>$/.test(html) ? html : "") };
}
