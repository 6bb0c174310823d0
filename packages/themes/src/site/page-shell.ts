import type { FrontMatter, Marquetry } from "@marquetry/core";
import { type AssetUrls, type RoutedModel, type SitePage, settingsForPage } from "@marquetry/site-model";
import {
  editionsOf,
  hrefsFrom,
  isExternal,
  NOT_FOUND_URL,
  publicUrlOf,
  splitAddress,
} from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import type { Appearance } from "../appearance/appearance-reader.ts";
import { renderWithAppearance } from "../appearance/render-with-appearance.ts";
import type { PageView } from "../view/page.ts";
import type { OutlineEntry } from "../view/wayfinding.ts";
import { brandOf } from "./brand.ts";
import { type DrawIcon, iconDrawer } from "./navigation/entry-icons.ts";
import type { PageContext } from "./page-context.ts";
import { Surroundings } from "./surroundings.ts";
import { Wayfinding } from "./wayfinding.ts";

export interface ShellContent extends Pick<PageView, "content" | "showTitle" | "previous" | "next"> {
  headings?: OutlineEntry[];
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
  readonly surroundings: Surroundings;
  readonly wayfinding: Wayfinding;
  private readonly site: RoutedModel;
  private readonly drawIcon: DrawIcon;
  private readonly assets: AssetUrls;
  private readonly appearance: Appearance;

  constructor(site: RoutedModel, assets: AssetUrls, appearance: Appearance, marquetry: Marquetry) {
    this.appearance = appearance;
    this.site = site;
    this.drawIcon = iconDrawer(marquetry);
    this.assets = assets;
    this.surroundings = new Surroundings(site, marquetry);
    this.wayfinding = new Wayfinding(site, marquetry);
  }

  contextOf(page: SitePage, frontmatter: FrontMatter = {}): PageContext {
    const editions = editionsOf(this.site);
    const edition = editions.of(page);
    const { description, lang } = page;
    const ofEdition = editions.settingsOf(edition);
    const settings = {
      ...settingsForPage(ofEdition, { description, lang, ...frontmatter }),
      // What stands around a page stays in its edition's language, whatever its text is in.
      ...(edition.language && { lang: ofEdition.lang, dir: ofEdition.dir }),
    };
    const hrefOf = hrefsFrom(page.url, settings.base);

    function linkTo(address: string): string {
      const { path, suffix } = splitAddress(address);
      return isExternal(address) || path === "" ? address : hrefOf(path) + suffix;
    }
    const sharesTab = (url: string) => this.wayfinding.sharesTab({ page, edition }, url);
    return { page, edition, settings, words: wordsFor(settings), sharesTab, hrefOf, linkTo };
  }

  wrap(
    context: PageContext,
    {
      headings = [],
      libraries = NO_ASSETS,
      assets = NO_ASSETS,
      markdownUrl,
      appearance,
      ...content
    }: ShellContent,
  ): string {
    const { site } = this;
    const { page, settings, words, hrefOf } = context;
    const view: PageView = {
      title: page.title,
      siteTitle: settings.title ?? "",
      description: settings.description,
      lang: settings.lang,
      dir: settings.dir,
      contentLanguage: this.contentLanguageOf(context),
      words,
      searchHref: site.search && hrefOf(site.search),
      canonicalUrl: page.url === NOT_FOUND_URL ? undefined : publicUrlOf(page.url, settings),
      listForAgentsHref:
        site.listForAgents && (publicUrlOf(site.listForAgents, settings) ?? hrefOf(site.listForAgents)),
      markdownHref: markdownUrl && hrefOf(markdownUrl),
      imageUrl: settings.image && publicUrlOf(settings.image, settings),
      width: NAMED_WIDTHS.get(settings.width ?? "") ?? (Number.parseFloat(settings.width ?? "") || undefined),
      room: page.furniture?.width,
      isLanding: page.landing !== undefined,
      align: settings.align,
      stylesheets: [...libraries.stylesheets, ...this.assets.stylesheets, ...assets.stylesheets].map(hrefOf),
      scripts: [...this.assets.scripts, ...libraries.scripts, ...assets.scripts].map(hrefOf),
      ...brandOf(context, this.drawIcon),
      ...this.surroundings.viewOf(context),
      ...this.wayfinding.viewOf(context, headings),
      ...content,
    };
    const [common] = this.assets.stylesheets;
    return renderWithAppearance(view, appearance ?? this.appearance, common, hrefOf, site.stylesheets);
  }

  private contentLanguageOf({ page, edition, settings }: PageContext): PageView["contentLanguage"] {
    const editions = editionsOf(this.site);
    const lang = edition.language && editions.languageOfText(page);
    if (!lang || lang === settings.lang) return undefined;
    return { lang, dir: editions.all.find(({ language }) => language?.lang === lang)?.language?.dir };
  }
}
