import { scalarText } from "@marquetry/core/kit";
import { type Data, dataOf, listOf, stringOf } from "@marquetry/source-kit";
import { type Configuration, merge } from "../configuration/read-configuration.ts";
import { toggleOf } from "../configuration/values.ts";

/** A language that the i18n plugin builds. A site without the plugin has one, with no locale. */
export interface Language {
  locale?: string;
  name?: string;
  /** What the paths of its pages start with: empty, or ending in a slash. */
  start: string;
  /** The configuration with what the language changes in it. */
  site: Configuration;
  /** Its entry of `languages`. */
  options: Data;
}

/** Where the i18n plugin puts each language. Without the plugin, every file stays where it is. */
export class Languages {
  readonly main: Language;
  /** The languages that are built in a folder of their own. */
  readonly others: Language[];
  readonly all: Language[];
  readonly inFolders: boolean;
  /** Whether a page with no translation is shown in the default language. */
  readonly fallsBack: boolean;
  private readonly locales: Set<string | undefined>;

  constructor(site: Configuration) {
    const options = site.plugin("i18n") ?? {};
    const listed = listOf(options.languages)
      .map(dataOf)
      .filter(({ locale }) => scalarText(locale));
    const only = listed.find(({ locale }) => locale === options.build_only_locale);
    const main = only ?? listed.find((language) => toggleOf(language.default));
    const isBuilt = ({ locale, build }: Data) => !only && locale !== "null" && toggleOf(build) !== false;
    this.inFolders = options.docs_structure === "folder";
    this.fallsBack = toggleOf(options.fallback_to_default) ?? true;
    this.locales = new Set(listed.map(({ locale }) => String(locale)));
    this.main = languageOf(site, main ?? {}, "");
    this.others = listed
      .filter((language) => language !== main && isBuilt(language))
      .map((language) => languageOf(site, language, `${language.locale}/`));
    this.all = [this.main, ...this.others];
  }

  /** `a.fr.md` is `fr/a.md`, and `en/a.md` is `a.md` if English is the default. Undefined if not built. */
  placeOf(path: string): string | undefined {
    const marker = this.inFolders ? /^([^/]+)\// : /\.([^./]+)(?=\.[^./]+$)/;
    const locale = marker.exec(path)?.[1];
    if (!this.locales.has(locale)) return path;
    const language = this.all.find((one) => one.locale === locale);
    return language && language.start + path.replace(marker, "");
  }

  /** The language of what `placeOf` has placed. */
  of(path: string): Language {
    return this.others.find(({ start }) => path.startsWith(start)) ?? this.main;
  }
}

function languageOf(site: Configuration, options: Data, start: string): Language {
  const own: Configuration = {
    ...site,
    site_name: stringOf(options.site_name) ?? site.site_name,
    site_description: stringOf(options.site_description) ?? site.site_description,
    site_author: stringOf(options.site_author) ?? site.site_author,
    copyright: options.copyright ?? site.copyright,
    theme: merge(site.theme, dataOf(options.theme)),
    extra: { ...site.extra, ...dataOf(options.extra) },
  };
  return { locale: scalarText(options.locale), name: stringOf(options.name), start, site: own, options };
}

export const tagOf = (locale: string | undefined): string | undefined => locale?.replaceAll("_", "-");
