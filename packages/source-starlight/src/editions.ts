import type { Edition, EditionVersion, SiteFolder } from "@marquetry/site-model";
import { dataOf, listOf, readDataFile, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import { inLanguage, type Locale } from "./locales.ts";
import { wordsOf } from "./words.ts";

/** One version of the docs in one locale. */
export interface Part {
  locale: Locale;
  /** What follows the locale in its slugs: empty for the current version, or ending in a slash. */
  versionPrefix: string;
  /** The items of its sidebar, if it lists any. */
  sidebar?: unknown[];
  edition: Edition;
}

interface Version extends Pick<Part, "versionPrefix" | "sidebar"> {
  version?: EditionVersion;
}

/** The default locale's current version comes first. */
export function partsOf(folder: SiteFolder, site: Configuration): [Part, ...Part[]] {
  const { locales, options, sources } = site;
  const versions = versionsOf(folder, site);
  const parts = locales.flatMap((locale) => {
    const title = locale === locales[0] ? undefined : inLanguage(options.title, locale, locales[0]);
    const inLocale = locales.length > 1 && {
      language: { lang: locale.lang ?? "en", label: locale.label, dir: locale.dir },
      settings: { ...(title && { title }), words: wordsOf(folder, sources, locale) },
    };
    return versions.map(({ version, ...part }): Part => {
      const prefix = `/${locale.prefix}${part.versionPrefix}`;
      return {
        locale,
        ...part,
        edition: { id: prefix.slice(1, -1) || "root", prefix, version, ...inLocale },
      };
    });
  });
  // There is always a locale, and a current version.
  return parts as [Part, ...Part[]];
}

/** Those of the plugin `starlight-versions`, which keeps each one's sidebar in a file. */
function versionsOf(folder: SiteFolder, { plugins, sidebar, sources }: Configuration): Version[] {
  const options = dataOf(plugins.find(({ name }) => name === "starlight-versions")?.options());
  const old = listOf(options.versions).flatMap((written): Version[] => {
    const name = stringOf(dataOf(written).slug)?.replace(/^\/|\/$/g, "");
    if (!name) return [];
    const file = `${sources}content/versions/${name}.json`;
    const items = folder.has(file) ? dataOf(readDataFile(folder, file)).sidebar : undefined;
    const version: EditionVersion = { name, label: stringOf(dataOf(written).label), status: "old" };
    return [{ versionPrefix: `${name}/`, sidebar: Array.isArray(items) ? items : undefined, version }];
  });
  const label = stringOf(dataOf(options.current).label) ?? "Latest";
  const version: EditionVersion = { name: "current", label, status: "current" };
  return [{ versionPrefix: "", sidebar, ...(old.length > 0 && { version }) }, ...old];
}
