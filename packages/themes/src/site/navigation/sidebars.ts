import type { NavEntry, SitePage } from "@marquetry/site-model";
import { Menu, type MenuSetting } from "./menu.ts";
import { MenuTree, type UrlOfFile } from "./menu-tree.ts";

export interface Sidebar {
  /** The entry at the top of the navigation that it lies under, in a site with tabs. */
  tab?: NavEntry;
  menu: Menu;
}

/** The sidebars of one edition, and which of them a page belongs to. */
export class Sidebars {
  readonly all: Sidebar[];
  private readonly prefix: string;
  private readonly byUrl = new Map<string, Sidebar>();
  private readonly byFolder = new Map<string, Sidebar>();

  constructor(navigation: NavEntry[], hasTabs: boolean, urlOfFile: UrlOfFile, setting: MenuSetting) {
    const menuOf = (entries: NavEntry[], tab?: string) =>
      new Menu(new MenuTree(entries, urlOfFile), setting, tab);
    const tabs = hasTabs ? navigation.filter(({ kind }) => kind !== "divider") : [];
    this.prefix = setting.edition.prefix;
    this.all =
      tabs.length > 0
        ? tabs.map((tab) => ({ tab, menu: menuOf(entriesUnder(tab), tab.label) }))
        : [{ menu: menuOf(navigation) }];
    if (tabs.length > 0) this.index(urlOfFile);
  }

  /** The one that the page names, or else that of its URL. */
  of({ url, furniture }: SitePage): Sidebar | undefined {
    const label = furniture?.sidebar;
    return (label && this.all.find(({ tab }) => tab?.label === label)) || this.at(url);
  }

  /** The first tab that lists a URL. */
  listing(url: string): Sidebar | undefined {
    return this.byUrl.get(url);
  }

  /** That, or else the one that lists the most pages of the nearest folder around it. */
  private at(url: string): Sidebar | undefined {
    if (this.all.length === 1) return this.all[0];
    const listing = this.listing(url);
    if (listing) return listing;
    return this.byFolder.get(this.foldersOf(url).find((folder) => this.byFolder.has(folder)) ?? "");
  }

  private index(urlOfFile: UrlOfFile): void {
    const most = new Map<string, number>();
    for (const sidebar of this.all) {
      const counts = new Map<string, number>();
      for (const { page } of sidebar.menu.tree.sequence) {
        const url = urlOfFile(page) ?? "";
        // A tab that only leads to a page gives way to a sidebar that lists it.
        if (!this.byUrl.get(url)?.tab?.children.length) this.byUrl.set(url, sidebar);
        for (const folder of this.foldersOf(url)) counts.set(folder, (counts.get(folder) ?? 0) + 1);
      }
      for (const [folder, count] of counts) {
        if (count <= (most.get(folder) ?? 0)) continue;
        most.set(folder, count);
        this.byFolder.set(folder, sidebar);
      }
    }
  }

  /** Innermost first, without the edition's own folder, which tells no tab from another. */
  private foldersOf(url: string): string[] {
    const folders: string[] = [];
    for (let end = url.lastIndexOf("/"); end >= this.prefix.length; end = url.lastIndexOf("/", end - 1)) {
      folders.push(url.slice(0, end + 1));
    }
    return folders;
  }
}

/** A tab's own page comes first in its sidebar, unless that lists it anyway. */
function entriesUnder(tab: NavEntry): NavEntry[] {
  const { label, page, suffix, children } = tab;
  const lists = (entry: NavEntry): boolean =>
    (entry.page === page && !entry.suffix) || entry.children.some(lists);
  if (page === undefined || children.some(lists)) return children;
  return [{ kind: "item", label, page, suffix, children: [] }, ...children];
}
