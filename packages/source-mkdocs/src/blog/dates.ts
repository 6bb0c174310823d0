import { dataOf } from "@marquetry/source-kit";

const DAY = /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ]+(\d\d?):(\d\d)(?::(\d\d))?)?/;
const FIELD = /'([^']*)'|y+|Y+|M+|L+|d+/g;
const STYLES = ["short", "medium", "long", "full"] as const;

/** A post's `date`, or its `date.created`. The day is the one written, in whatever time zone. */
export function createdOn(value: unknown): Date | undefined {
  const parts = DAY.exec(String(dataOf(value).created ?? value))?.slice(1);
  if (!parts) return undefined;
  const [year = 0, month = 1, ...rest] = parts.map((part) => Number(part ?? 0));
  return new Date(Date.UTC(year, month - 1, ...rest));
}

/** By a style such as `long`, or a pattern such as `yyyy/MM/dd`. */
export function formatDate(date: Date, format: string, language = "en"): string {
  const inWords = (options: Intl.DateTimeFormatOptions): string => {
    const locale = /^[a-z]{2,3}(?:-(?:[a-z]{2}|[a-z]{4}))?$/i.test(language) ? language : "en";
    return date.toLocaleDateString(locale, { ...options, timeZone: "UTC" });
  };
  const dateStyle = STYLES.find((style) => style === format);
  if (dateStyle) return inWords({ dateStyle });
  return format.replace(FIELD, (field, quoted: string | undefined) => {
    if (quoted !== undefined) return quoted;
    const padded = (number: number) => String(number).padStart(field.length, "0");
    if (/^y/i.test(field)) return padded(date.getUTCFullYear() % (field.length === 2 ? 100 : 10_000));
    if (field.startsWith("d")) return padded(date.getUTCDate());
    if (field.length <= 2) return padded(date.getUTCMonth() + 1);
    return inWords({ month: field.length === 3 ? "short" : "long" });
  });
}
