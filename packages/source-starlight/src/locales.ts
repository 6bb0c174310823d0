import { isRecord } from "@marquetry/core/kit";
import { dataOf, stringOf } from "@marquetry/source-kit";

export interface Locale {
  /** What its pages' slugs start with: empty, or ending in a slash. */
  prefix: string;
  label: string;
  lang?: string;
  dir?: "rtl";
}

/** The default comes first. */
export function localesOf(written: unknown, main = "root"): [Locale, ...Locale[]] {
  const [first = { prefix: "", label: "" }, ...others] = Object.entries(dataOf(written))
    .sort(([left], [right]) => Number(right === main) - Number(left === main))
    .map(
      ([name, locale]): Locale => ({
        prefix: name === "root" ? "" : `${name}/`,
        label: stringOf(dataOf(locale).label) ?? name,
        lang: stringOf(dataOf(locale).lang) ?? (name === "root" ? undefined : name),
        dir: dataOf(locale).dir === "rtl" ? "rtl" : undefined,
      }),
    );
  return [first, ...others];
}

/** A text, or its translation from a table whose keys are each locale's `lang`. */
export function inLanguage(value: unknown, locale: Locale, main: Locale): string | undefined {
  if (!isRecord(value)) return stringOf(value);
  return stringOf(value[locale.lang ?? ""] ?? value[main.lang ?? "en"] ?? Object.values(value)[0]);
}
