import type { AssetUrls, RoutedModel, SiteSettings } from "@marquetry/site-model";
import {
  editUrlsOf,
  hrefsFrom,
  isExternal,
  NOT_FOUND_URL,
  publicUrlOf,
  repoUrlOf,
} from "@marquetry/source-kit";
import type { Appearance } from "../appearance/appearance-reader.ts";
import { renderWithAppearance } from "../appearance/render-with-appearance.ts";
import type { PageView } from "../page-view.ts";
import { Menu } from "./menu.ts";

export interface ShellContent
  extends Pick<PageView, "title" | "content" | "showTitle" | "previous" | "next" | "editUrl"> {
  url: string;
  /** The source of the page, unless it is generated. */
  file?: string;
  outline?: PageView["outline"];
  settings?: SiteSettings;
  /** What this page alone loads. The styles of libraries go under ours, and those of plugins over them. */
  libraries?: AssetUrls;
  assets?: AssetUrls;
  markdownUrl?: string;
  appearance?: Appearance;
}

const NO_ASSETS: AssetUrls = { stylesheets: [], scripts: [] };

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
  private readonly site: RoutedModel;
  private readonly editUrlOf: (file: string) => string | undefined;
  private readonly assets: AssetUrls;
  private readonly appearance: Appearance;

  constructor(site: RoutedModel, assets: AssetUrls, appearance: Appearance) {
    this.appearance = appearance;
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
    libraries = NO_ASSETS,
    assets = NO_ASSETS,
    markdownUrl,
    appearance = this.appearance,
    settings = this.site.settings,
    ...content
  }: ShellContent): string {
    const hrefOf = hrefsFrom(url, settings.base);
    const pictureHref = (picture?: string) => (picture && !isExternal(picture) ? hrefOf(picture) : picture);
    const isFound = url !== NOT_FOUND_URL;
    const view: PageView = {
      siteTitle: settings.title ?? "",
      homeHref: hrefOf(this.homeUrl),
      description: settings.description,
      lang: settings.lang,
      searchHref: this.site.search && hrefOf(this.site.search),
      dir: settings.dir,
      repoUrl: repoUrlOf(settings.repo),
      editUrl: editUrl ?? (file && this.editUrlOf(file)),
      canonicalUrl: isFound ? publicUrlOf(url, settings) : undefined,
      markdownHref: markdownUrl && hrefOf(markdownUrl),
      imageUrl: settings.image && publicUrlOf(settings.image, settings),
      logoHref: pictureHref(settings.logo),
      faviconHref: pictureHref(settings.favicon),
      width: NAMED_WIDTHS.get(settings.width ?? "") ?? (Number.parseFloat(settings.width ?? "") || undefined),
      align: settings.align,
      outline: settings.summary === false ? [] : outline,
      nav: this.menu.itemsFor(file, hrefOf),
      stylesheets: [...libraries.stylesheets, ...this.assets.stylesheets, ...assets.stylesheets].map(hrefOf),
      scripts: [...this.assets.scripts, ...libraries.scripts, ...assets.scripts].map(hrefOf),
      ...(file === undefined ? {} : this.menu.neighboursOf(file, hrefOf)),
      ...content,
    };
    return renderWithAppearance(view, appearance, this.assets.stylesheets[0], hrefOf, this.site.stylesheets);
  }
}
