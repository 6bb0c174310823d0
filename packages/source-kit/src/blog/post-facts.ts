import type { Term } from "@marquetry/site-model";
import { dataOf } from "../data/loose-data.ts";

const DATE =
  /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d))?(?:\.\d+)? *(Z|[+-]\d\d:?\d\d)?)?/i;
const IN_WORDS = /^(?:\p{L}+\.? \d\d?,?|\d\d? \p{L}+\.?,?) \d{4}$/u;
const SIGNS: Record<string, string> = { "+": "-plus-", "#": "-sharp-" };

/** A written date in ISO 8601, if it is one. A time with no zone is in UTC, so that all machines build alike. */
export function isoDateOf(value: unknown): string | undefined {
  const written = value instanceof Date ? value.toJSON() : String(value).trim();
  if (IN_WORDS.test(written)) return new Date(`${written} UTC`).toJSON()?.slice(0, 10);
  const [, year, month, day, hour, minute, second = "0", zone = "Z"] = DATE.exec(written) ?? [];
  if (!year) return undefined;
  const two = (digits = ""): string => digits.padStart(2, "0");
  const date = `${year}-${two(month)}-${two(day)}`;
  if (new Date(date).toJSON()?.slice(0, 10) !== date) return undefined;
  const offset = zone.toUpperCase().replace(/(?<=[+-]\d\d)(?=\d)/, ":");
  const whole = hour ? `${date}T${two(hour)}:${minute}:${two(second)}${offset}` : date;
  return Number.isNaN(Date.parse(whole)) ? undefined : whole;
}

/** The name of a tag or an author in a native address. `C`, `C++` and `C#` each get their own. */
export function termSlug(label: string): string {
  const spelled = label
    .normalize()
    .toLowerCase()
    .replace(/(?<=\S)[+#]/g, (sign) => SIGNS[sign] ?? sign);
  const slug = spelled.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  return slug || [...label].map((sign) => sign.codePointAt(0)?.toString(16)).join("-");
}

/** The tags or categories in a front matter value: one name, or a list of names and of tables with a `label`. */
export function termsOf(value: unknown, slugOf: (label: string) => string = termSlug): Term[] {
  const terms = [value].flat().flatMap((item): Term[] => {
    const { label = item, slug, description } = dataOf(item);
    const name = typeof label === "string" || typeof label === "number" ? String(label).trim() : "";
    if (name === "") return [];
    const term = { label: name, slug: (typeof slug === "string" ? slug : slugOf(name)) || termSlug(name) };
    return [typeof description === "string" ? { ...term, description } : term];
  });
  return terms.filter((term, index) => terms.findIndex(({ slug }) => slug === term.slug) === index);
}
