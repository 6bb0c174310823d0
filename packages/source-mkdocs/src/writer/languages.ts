import type { Edition, RoutedModel, SitePage } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";

/** Material stops at a language that it has no words for. */
const LOCALES = new Set(
  `af ar az be bg bn ca cs cy da de el en eo es et eu fa fi fr gl he hi hr hu hy id is it ja ka kn ko lb lt lv mk mn ms
  my nb nl nn pl pt pt-BR ro ru sa sh si sk sl sq sr sv ta te th tl tr uk ur uz vi zh zh-Hant zh-TW`.split(
    /\s+/,
  ),
);

export function localeOf(lang = ""): string | undefined {
  return [lang, lang.split("-")[0] ?? ""].find((name) => LOCALES.has(name));
}

/** A site's languages as the i18n plugin has them: `a.fr.md` is the page at `/fr/a/`. */
export class PluginLanguages {
  private constructor(
    private readonly site: RoutedModel,
    readonly locales: Map<Edition, string>,
  ) {}

  /** Undefined unless each edition is a language of its own that Material knows. */
  static of(site: RoutedModel): PluginLanguages | undefined {
    const { all } = editionsOf(site);
    const locales = all.map(({ language }) => localeOf(language?.lang) ?? "");
    if (all.length < 2 || locales.includes("") || new Set(locales).size < all.length) return undefined;
    return new PluginLanguages(site, new Map(all.map((edition, index) => [edition, locales[index] ?? ""])));
  }

  /** Undefined for the first language, which has no suffix and no prefix. */
  localeOf(page: SitePage): string | undefined {
    const editions = editionsOf(this.site);
    return editions.of(page) === editions.first ? undefined : this.locales.get(editions.of(page));
  }

  /** A path of a page's, without the folder of its language. */
  pathOf(page: SitePage, urlPath: string): string {
    const prefix = editionsOf(this.site).of(page).prefix.slice(1);
    return `${urlPath}/` === prefix ? "index" : urlPath.slice(urlPath.startsWith(prefix) ? prefix.length : 0);
  }

  /** Links and `nav` name a page without its suffix. */
  withoutSuffix(file: string, page: SitePage): string {
    const locale = this.localeOf(page);
    return locale ? file.replace(new RegExp(`\\.${locale}\\.md$`), ".md") : file;
  }

  /** The entry of `plugins`. */
  plugin(navOf: (edition: Edition) => unknown[]): object {
    const languages = [...this.locales].map(([edition, locale], index) => ({
      locale,
      name: edition.language?.label ?? new Intl.DisplayNames([locale], { type: "language" }).of(locale),
      ...(index === 0 ? { default: true } : { site_name: edition.settings?.title, nav: navOf(edition) }),
    }));
    return { i18n: { languages } };
  }
}
