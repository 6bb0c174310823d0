import type { EditionLanguage, SiteFolder } from "@marquetry/site-model";
import { dataOf, folderPathOf, folderUrlOf, stringOf, stringsOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";

export interface Locale {
  name: string;
  isDefault: boolean;
  /** The URL of its top: `/` or `/fr/`. */
  prefix: string;
  /** The folder of its translations, which need not exist. */
  root: string;
  language: EditionLanguage;
}

/** The default one comes first. */
export function localesOf(folder: SiteFolder, site: Configuration): [Locale, ...Locale[]] {
  const i18n = dataOf(site.config.i18n);
  const base = folderUrlOf(stringOf(site.config.baseUrl) ?? "");

  function localeNamed(name: string): Locale {
    const own = dataOf(dataOf(i18n.localeConfigs)[name]);
    const isDefault = name === site.locale;
    // A language with a host of its own has no path below the site's, and is given the usual one.
    const ownBase = folderUrlOf(stringOf(own.baseUrl) ?? "");
    const path = (ownBase.startsWith(base) && ownBase.slice(base.length)) || name;
    return {
      name,
      isDefault,
      prefix: isDefault ? "/" : folderUrlOf(path),
      root: folderPathOf(folder, site.site, stringOf(i18n.path) ?? "i18n", stringOf(own.path) ?? name),
      language: {
        lang: (stringOf(own.htmlLang) ?? name).replaceAll("_", "-"),
        label: stringOf(own.label),
        dir: own.direction === "rtl" || own.direction === "ltr" ? own.direction : undefined,
      },
    };
  }

  const others = [...new Set(stringsOf(i18n.locales))].filter((name) => name !== site.locale);
  return [localeNamed(site.locale), ...others.map(localeNamed)];
}

/** Where a language keeps its translations for one use of a content plugin, without a final slash. */
export function pluginPathOf({ root }: Locale, content: "docs" | "blog" | "pages", id: unknown): string {
  const name = stringOf(id) ?? "default";
  return `${root}docusaurus-plugin-content-${content}${name === "default" ? "" : `-${name}`}`;
}
