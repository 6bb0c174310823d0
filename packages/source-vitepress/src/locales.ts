import type { Edition, SiteSettings } from "@marquetry/site-model";
import { type Data, dataOf, isExternal, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import type { Entry } from "./pages.ts";
import { settingsOf } from "./settings.ts";

const ROOT = "root";
/** These hold for the whole site, whatever a locale says. */
const SHARED = new Set(["base", "url", "lang", "dir"]);

/** The key of the locale to which a path belongs, after `rewrites`. */
export function localeOf({ config }: Configuration, path: string): string {
  return (
    Object.keys(dataOf(config.locales)).find(
      (key) => prefixOf(key) !== "/" && `/${path}`.startsWith(prefixOf(key)),
    ) ?? ROOT
  );
}

const prefixOf = (key: string): string => (key === ROOT ? "/" : `/${key}/`.replace(/\/+/g, "/"));

export interface Languages {
  /** Those of the main language. */
  settings: SiteSettings;
  /** One for each locale that has pages, with its key as the id. */
  editions: Edition[];
}

export function languagesOf(site: Configuration, entries: Entry[]): Languages {
  const locales = dataOf(site.config.locales);
  const used = new Set(entries.map(({ locale }) => locale));
  const keys = [...new Set([ROOT, ...Object.keys(locales)])].filter((key) => used.has(key));
  const elsewhere = Object.values(locales)
    .map(dataOf)
    .filter(({ link }) => isExternal(String(link)))
    .map(({ label, link }): Data => ({ text: label, link }));

  const described = (keys.length > 0 ? keys : [ROOT]).map((key) => {
    // The folder of its top page may have a configuration, which `rewrites` can hide from the URL.
    const [top] = entries
      .filter(({ locale }) => locale === key)
      .sort((left, right) => left.page.url.length - right.page.url.length);
    return { key, settings: settingsOf(top?.scope ?? site.scopeOf(key, site.root), elsewhere) };
  });
  const main = described[0]?.settings ?? {};
  const editions = described.map(({ key, settings }): Edition => {
    const own = dataOf(locales[key]);
    const isInherited = key !== ROOT && own.lang === undefined && settings.lang === main.lang;
    const lang = (isInherited ? undefined : settings.lang) ?? (key === ROOT ? "en" : key.replaceAll("/", ""));
    const dir = settings.dir === "rtl" || settings.dir === "ltr" ? settings.dir : undefined;
    const language = { lang, label: stringOf(own.label), dir };
    return { id: key, prefix: prefixOf(key), language, settings: differences(settings, main) };
  });
  // Pages outside every locale, such as one that leads on to a language, make no language of their own.
  const [first] = editions;
  if (editions.length > 1 && first?.id === ROOT && editions.some((other) => isTwin(other, first)))
    return languagesOf(
      site,
      entries.filter(({ locale }) => locale !== ROOT),
    );
  return { settings: main, editions };
}

const isTwin = (one: Edition, other: Edition): boolean =>
  one !== other &&
  other.language?.label === undefined &&
  one.language?.lang.split("-")[0] === other.language?.lang.split("-")[0];

function differences(own: SiteSettings, main: SiteSettings): SiteSettings {
  const differing = Object.entries(own).filter(
    ([key, value]) => !SHARED.has(key) && !Bun.deepEquals(value, main[key as keyof SiteSettings]),
  );
  return Object.fromEntries(differing);
}
