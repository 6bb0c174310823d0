import type { PageView } from "@marquetry/themes";
import type { PageExtra } from "@marquetry/themes/internal";
import type { SiteSettings } from "../config/settings.ts";
import type { Look } from "../look/look-reader.ts";
import { renderInLook } from "../look/render-in-look.ts";
import { Menu } from "../navigation/menu.ts";
import { editUrlsOf, markdownUrlOf, publicUrlOf, repoUrlOf } from "../site/addresses.ts";
import type { Site } from "../site/load-site.ts";
import { hrefsFrom, isExternal, NOT_FOUND_URL, SEARCH_FOLDER } from "../site/urls.ts";
import { type AssetUrls, urlOfExtra } from "./theme-assets.ts";

export interface ShellContent
  extends Pick<PageView, "title" | "content" | "showTitle" | "previous" | "next" | "editUrl"> {
  url: string;
  /** The source of the page, unless it is generated. */
  file?: string;
  outline?: PageView["outline"];
  settings?: SiteSettings;
  extras?: PageExtra[];
  look?: Look;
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
  private readonly editUrlOf: (file: string) => string | undefined;
  private readonly assets: AssetUrls;

  constructor(site: Site, assets: AssetUrls) {
    this.site = site;
    this.editUrlOf = editUrlsOf(site);
    this.assets = assets;
    this.menu = new Menu(site.navigation, site.pages);
    this.homeUrl = site.pages.some((page) => page.url === "/index.html") ? "/index.html" : "/";
  }

  wrap({
    url,
    file,
    editUrl,
    outline = [],
    extras = [],
    look = this.site.look,
    settings = this.site.settings,
    ...content
  }: ShellContent): string {
    const hrefOf = hrefsFrom(url, settings.base);
    const pictureHref = (picture?: string) => (picture && !isExternal(picture) ? hrefOf(picture) : picture);
    const isFound = url !== NOT_FOUND_URL;
    const extraUrls = (kind: PageExtra["kind"]): string[] =>
      extras.filter((extra) => extra.kind === kind).map(urlOfExtra);
    const view: PageView = {
      siteTitle: settings.title ?? "",
      homeHref: hrefOf(this.homeUrl),
      description: settings.description,
      lang: settings.lang,
      searchHref: settings.search === false ? undefined : hrefOf(SEARCH_FOLDER),
      dir: settings.dir,
      repoUrl: repoUrlOf(settings.repo),
      editUrl: editUrl ?? (file && this.editUrlOf(file)),
      canonicalUrl: isFound ? publicUrlOf(url, settings) : undefined,
      markdownHref: isFound && file ? hrefOf(markdownUrlOf(url)) : undefined,
      imageUrl: settings.image && publicUrlOf(settings.image, settings),
      logoHref: pictureHref(settings.logo),
      faviconHref: pictureHref(settings.favicon),
      width: NAMED_WIDTHS.get(settings.width ?? "") ?? (Number.parseFloat(settings.width ?? "") || undefined),
      align: settings.align,
      outline: settings.summary === false ? [] : outline,
      nav: this.menu.itemsFor(file, hrefOf),
      stylesheets: [...extraUrls("stylesheet"), ...this.assets.stylesheets].map(hrefOf),
      scripts: [...this.assets.scripts, ...extraUrls("script")].map(hrefOf),
      ...(file === undefined ? {} : this.menu.neighboursOf(file, hrefOf)),
      ...content,
    };
    return renderInLook(view, look, this.assets.stylesheets[0], hrefOf, this.site.stylesheets);
  }
}
