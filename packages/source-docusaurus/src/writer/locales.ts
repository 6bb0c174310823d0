import type { Edition, RoutedModel } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";

/** A language other than the first. Docusaurus builds the whole site again below its `prefix`. */
export interface Locale {
  lang: string;
  edition: Edition;
  prefix: string;
  folder: string;
}

/** Docusaurus has one tree of pages for all languages, so translations must mostly mirror the first's addresses. */
const LEAST_MIRRORED = 0.75;

/** None unless each language has one edition: the first at the top of the site, and each other in a folder. */
export function localesOf(site: RoutedModel): Locale[] {
  const editions = editionsOf(site);
  const { all, first } = editions;
  const locales = all.slice(1).map((edition) => {
    const lang = edition.language?.lang ?? "";
    const folder = `i18n/${lang}/docusaurus-plugin-content-docs/current/`;
    return { lang, edition, prefix: /^\/[\w-]+\//.exec(edition.prefix)?.[0] ?? "", folder };
  });
  const own = new Set(site.pages.filter((page) => editions.of(page) === first).map(({ url }) => url));
  const mirrors = ({ lang, edition, prefix }: Locale): boolean => {
    const pages = site.pages.filter((page) => editions.of(page) === edition);
    const mirrored = pages.filter(
      ({ url }) => url.startsWith(prefix) && own.has(url.slice(prefix.length - 1)),
    );
    const isApart = prefix !== "" && ![...own].some((url) => url.startsWith(prefix));
    return (
      /^[a-z]{2,3}(?:-[a-z]{2,4})*$/i.test(lang) &&
      isApart &&
      mirrored.length >= pages.length * LEAST_MIRRORED
    );
  };
  const isOneEach = new Set(all.map(({ language }) => language?.lang)).size === all.length;
  return first.language && isOneEach && locales.every(mirrors) ? locales : [];
}

/** Every language serves all of `static/` below its prefix, so a file sheds its own where that name is free. */
export function staticUrlsOf({ files }: RoutedModel, locales: Locale[]): Map<string, string> {
  const taken = new Set(files.map(({ url }) => url));
  return new Map(
    files.map(({ url }) => {
      const prefix = locales.find(({ prefix }) => url.startsWith(prefix))?.prefix ?? "/";
      const short = url.slice(prefix.length - 1);
      const place = taken.has(short) ? url : short;
      taken.add(place);
      return [url, place];
    }),
  );
}

/** The value of `i18n`. */
export function i18nOf(site: RoutedModel, locales: Locale[]): object | undefined {
  const { first } = editionsOf(site);
  const defaultLocale = first.language?.lang ?? site.settings.lang ?? "en";
  if (locales.length === 0)
    return defaultLocale === "en" ? undefined : { defaultLocale, locales: [defaultLocale] };
  const all = [{ lang: defaultLocale, edition: first, prefix: `/${defaultLocale}/` }, ...locales];
  const configs = all.map(({ lang, prefix, edition: { language } }) => {
    const baseUrl = prefix === `/${lang}/` ? undefined : (site.settings.base ?? "/") + prefix.slice(1);
    return [lang, { label: language?.label, direction: language?.dir, baseUrl }];
  });
  return { defaultLocale, locales: all.map(({ lang }) => lang), localeConfigs: Object.fromEntries(configs) };
}
