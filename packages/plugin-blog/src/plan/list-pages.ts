import type { NavEntry, SiteEditor, SitePage } from "@marquetry/site-model";
import { outputFileOf, words } from "@marquetry/source-kit";
import type { List, PlannedPage } from "./lists.ts";

/** Adds the pages that hold lists to one edition. */
export class ListPages {
  /** Those that were added, and the written pages that got a list. */
  readonly made: SitePage[] = [];
  private readonly site: SiteEditor;
  private readonly edition: string | undefined;
  private readonly hosts: string[];
  private readonly written: Map<string, PlannedPage>;

  constructor(site: SiteEditor, edition: string | undefined, hosts: string[] = []) {
    this.site = site;
    this.edition = edition;
    this.hosts = hosts;
    this.written = new Map(site.model.pages.map((page) => [outputFileOf(page.url), page]));
  }

  /** Returns the entry of the navigation that leads to the URL, whoever has it. */
  add(url: string, title: string, list: List, description?: string): NavEntry {
    const own = this.written.get(outputFileOf(url));
    const page: PlannedPage | undefined =
      own && this.hosts.includes(own.file) ? own : this.addPage(url, title, description);
    if (page) {
      page.list = list;
      page.furniture = { outline: false, prev: false, next: false, ...page.furniture };
      this.made.push(page);
    }
    return { kind: "item", label: own?.title ?? title, page: (page ?? own)?.file, children: [] };
  }

  private addPage(url: string, title: string, description: string | undefined): SitePage | undefined {
    return this.site.addPage({
      url,
      title,
      description,
      edition: this.edition,
      updated: false,
      listing: { search: false },
      navigation: false,
      tree: { type: "root", children: [{ type: "heading", depth: 1, children: words(title) }] },
    });
  }
}

/** The URL of a list's page, counted from 1. */
export function urlOfPart(first: string, pagePath: string, number: number): string {
  if (number === 1) return first;
  const path = pagePath.replaceAll("{number}", String(number)).replace(/^\//, "");
  const start = first.replace(/(?<=\/)index\.html$/, "");
  return start.endsWith("/")
    ? start + path
    : `${start.replace(/\.html?$/, "")}/${path.replace(/\/$/, ".html")}`;
}
