import { type PageExtra, type PageView, renderPage } from "@marquetry/themes";
import type { SiteSettings } from "../config/settings.ts";
import { Menu } from "../navigation/menu.ts";
import type { Site } from "../site/load-site.ts";
import { hrefsFrom, SEARCH_FOLDER } from "../site/urls.ts";
import { type AssetUrls, urlOfExtra } from "./theme-assets.ts";

export interface ShellContent
  extends Pick<PageView, "title" | "content" | "showTitle" | "previous" | "next"> {
  url: string;
  /** The source of the page, unless it is generated. */
  file?: string;
  outline?: PageView["outline"];
  settings?: SiteSettings;
  extras?: PageExtra[];
}

/** In percent. `normal` is left to the theme. */
const NAMED_WIDTHS = new Map([
  ["narrow", 70],
  ["wide", 92],
  ["full", 100],
]);

/** Puts content into the theme's page, with the site's navigation around it. */
export class PageShell {
  readonly menu: Menu;
  readonly homeUrl: string;
  private readonly site: Site;
  private readonly assets: AssetUrls;

  constructor(site: Site, assets: AssetUrls) {
    this.site = site;
    this.assets = assets;
    this.menu = new Menu(site.navigation, site.pages);
    this.homeUrl = site.pages.some((page) => page.url === "/index.html") ? "/index.html" : "/";
  }

  wrap({
    url,
    file,
    outline = [],
    extras = [],
    settings = this.site.settings,
    ...content
  }: ShellContent): string {
    const hrefOf = hrefsFrom(url, settings.base);
    const extraUrls = (kind: PageExtra["kind"]): string[] =>
      extras.filter((extra) => extra.kind === kind).map(urlOfExtra);
    return renderPage({
      siteTitle: settings.title ?? "",
      homeHref: hrefOf(this.homeUrl),
      description: settings.description,
      lang: settings.lang,
      searchHref: settings.search === false ? undefined : hrefOf(SEARCH_FOLDER),
      repoUrl: repoUrlOf(settings.repo),
      width: NAMED_WIDTHS.get(settings.width ?? "") ?? (Number.parseFloat(settings.width ?? "") || undefined),
      align: settings.align,
      outline: settings.summary === false ? [] : outline,
      nav: this.menu.itemsFor(file, hrefOf),
      stylesheets: [...extraUrls("stylesheet"), ...this.assets.stylesheets].map(hrefOf),
      scripts: [...this.assets.scripts, ...extraUrls("script")].map(hrefOf),
      ...(file === undefined ? {} : this.menu.neighboursOf(file, hrefOf)),
      ...content,
    });
  }
}

function repoUrlOf(repo: string | undefined): string | undefined {
  if (!repo || /^https?:\/\//i.test(repo)) return repo;
  return /^[\w-]+\/[\w.-]+$/.test(repo) ? `https://github.com/${repo}` : `https://${repo}`;
}
