import type { Marquetry } from "@marquetry/core";
import type { Edition, NavEntry, PagerLink, RoutedModel } from "@marquetry/site-model";
import { editionsOf, splitAddress } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import type { Crumb, OutlineEntry, PageLink, TabLink, WayfindingView } from "../view/wayfinding.ts";
import { Contents } from "./navigation/contents.ts";
import { type DrawIcon, iconDrawer } from "./navigation/entry-icons.ts";
import { pageOutline } from "./navigation/page-outline.ts";
import { RowFiles } from "./navigation/row-files.ts";
import { type Sidebar, Sidebars } from "./navigation/sidebars.ts";
import type { PageContext } from "./page-context.ts";

/** By default, a page has breadcrumbs if it lies within this many groups. With fewer, the sidebar says enough. */
const BREADCRUMB_DEPTH = 2;

/** Makes what tells a reader where a page is: its tabs, sidebar, breadcrumbs, outline and neighbours. */
export class Wayfinding {
  readonly contents: Contents = new Contents();
  readonly rowFiles: RowFiles = new RowFiles();
  private readonly site: RoutedModel;
  private readonly sidebars = new Map<Edition, Sidebars>();
  private readonly drawIcon: DrawIcon;
  private titles?: Map<string, string>;

  constructor(site: RoutedModel, marquetry: Marquetry) {
    this.site = site;
    this.drawIcon = iconDrawer(marquetry);
    const editions = editionsOf(site);
    const urlOfFile = (file: string | undefined) => editions.pageNamed(file)?.url;
    for (const edition of editions.all) {
      const settings = editions.settingsOf(edition);
      const setting = {
        edition,
        words: wordsFor(settings),
        contents: this.contents,
        rowFiles: this.rowFiles,
        drawIcon: this.drawIcon,
      };
      const navigation = editions.navigationOf(edition);
      const sidebars = new Sidebars(navigation, Boolean(settings.tabs), urlOfFile, setting);
      this.sidebars.set(edition, sidebars);
      for (const { tab, menu } of settings.tabs === true && sidebars.all.length > 1 ? sidebars.all : []) {
        if (tab?.children.length) menu.offerWhole(tab.label);
      }
    }
  }

  /** Whether the tab that a page belongs to lists a URL. Never so in a site without tabs. */
  sharesTab({ page, edition }: Pick<PageContext, "page" | "edition">, url: string): boolean {
    const sidebars = this.sidebars.get(edition);
    const own = sidebars?.of(page);
    return own?.tab !== undefined && sidebars?.listing(url) === own;
  }

  viewOf(context: PageContext, headings: OutlineEntry[]): WayfindingView {
    const { page, edition, hrefOf } = context;
    const sidebar = this.sidebars.get(edition)?.of(page);
    const tabs = this.tabsOf(context, sidebar);
    const isLonePage = sidebar?.tab?.children.length === 0;
    const shown = page.furniture?.sidebar === false || isLonePage ? undefined : sidebar;
    const { previous, next } = sidebar?.menu.tree.neighboursOf(page.file) ?? {};
    return {
      tabs,
      nav: shown?.menu.itemsFor(page.file, hrefOf) ?? [],
      breadcrumbs: shown && breadcrumbsOf(context, shown, tabs),
      outline: pageOutline(context, headings),
      previous: this.pagerLink(context, previous, page.furniture?.prev),
      next: this.pagerLink(context, next, page.furniture?.next),
    };
  }

  private tabsOf({ edition, settings, hrefOf }: PageContext, current: Sidebar | undefined): TabLink[] {
    const sidebars = this.sidebars.get(edition)?.all ?? [];
    if (settings.tabs !== true || sidebars.length < 2) return [];
    return sidebars.flatMap((sidebar) => {
      const { tab, menu } = sidebar;
      const href = tab && menu.tree.firstHref(tab, hrefOf);
      if (!tab || !href) return [];
      const iconHtml = this.drawIcon(tab.icon, hrefOf);
      const rowsHref = this.rowFiles.hrefOf(menu.tree.top, hrefOf);
      return { title: tab.label, badge: tab.badge, iconHtml, href, rowsHref, current: sidebar === current };
    });
  }

  private pagerLink(
    { linkTo, hrefOf }: PageContext,
    entry: NavEntry | undefined,
    own: false | PagerLink | undefined,
  ): PageLink | undefined {
    if (own === false) return undefined;
    if (own?.href)
      return { title: own.label ?? this.titleAt(own.href), href: linkTo(own.href), kicker: own.kicker };
    const url = editionsOf(this.site).pageNamed(entry?.page)?.url;
    return entry && url ? { title: own?.label ?? entry.label, href: hrefOf(url) } : undefined;
  }

  private titleAt(address: string): string {
    this.titles ??= new Map(this.site.pages.map(({ url, title }) => [url, title]));
    return this.titles.get(splitAddress(address).path) ?? address;
  }
}

function breadcrumbsOf({ page, settings, hrefOf }: PageContext, { menu }: Sidebar, tabs: TabLink[]): Crumb[] {
  if (page.furniture?.breadcrumbs === false || settings.breadcrumbs === false) return [];
  const trail = menu.tree.trailTo(page.file);
  const groups = trail.slice(0, -1);
  if (trail.length === 0 || (!settings.breadcrumbs && groups.length < BREADCRUMB_DEPTH)) return [];
  const above = [
    ...tabs.filter(({ current }) => current).map(({ title, href }) => ({ title, href })),
    ...groups.map((group) => ({ title: group.label, href: menu.tree.ownHref(group, hrefOf) })),
  ];
  const title = menu.tree.entryOf(page.file)?.label ?? page.title;
  // The page that opens a section often has its name.
  if (above.at(-1)?.title === title) above.pop();
  return above.length > 0 ? [...above, { title }] : [];
}
