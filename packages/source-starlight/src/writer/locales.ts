import type { RoutedModel } from "@marquetry/site-model";
import { editionsOf } from "@marquetry/source-kit";

export interface Locale {
  label: string;
  lang: string;
  dir?: string;
}

/** Starlight's `locales`, if the site's editions are languages alone, each in one folder at the top. */
export function localesOf(site: RoutedModel): Record<string, Locale> | undefined {
  const { all } = editionsOf(site);
  const locales: Record<string, Locale> = {};
  for (const { prefix, language, version } of all) {
    const name = prefix === "/" ? "root" : /^\/([a-z\d-]+)\/$/.exec(prefix)?.[1];
    if (!language || version || !name || name in locales) return undefined;
    locales[name] = { label: language.label ?? language.lang, lang: language.lang, dir: language.dir };
  }
  return all.length > 1 && all[0]?.prefix === "/" ? locales : undefined;
}
