import { isDeepStrictEqual } from "node:util";
import type { Edition, SiteSettings } from "@marquetry/site-model";
import { type Language, type Languages, tagOf } from "./languages.ts";

/** The id of a language's edition. A site in one language has no editions. */
export function editionIdOf({ locale }: Language, { others }: Languages): string | undefined {
  return others.length === 0 ? undefined : (locale ?? "default");
}

/** Each language, with those of its settings that are not the default language's. */
export function editionsOf(
  languages: Languages,
  main: SiteSettings,
  settingsIn: (language: Language) => SiteSettings,
): Edition[] | undefined {
  if (languages.others.length === 0) return undefined;
  return languages.all.map((language) => {
    const own = language === languages.main ? [] : Object.entries(settingsIn(language));
    const changed = own.filter(
      ([key, value]) => key !== "lang" && !isDeepStrictEqual(value, main[key as keyof SiteSettings]),
    );
    return {
      id: editionIdOf(language, languages) ?? "",
      prefix: `/${language.start}`,
      language: { lang: tagOf(language.locale) ?? main.lang ?? "en", label: language.name },
      settings: Object.fromEntries(changed),
    };
  });
}
