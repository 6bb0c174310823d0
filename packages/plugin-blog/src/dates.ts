const STYLES = {
  whole: { dateStyle: "long" },
  month: { year: "numeric", month: "long" },
  day: { month: "short", day: "numeric" },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const formats = new Map<string, Intl.DateTimeFormat>();

/** The day that a date names, in a language. One that is not known gives English, and never the machine's own. */
export function dateInWords(date: string, lang = "en", style: keyof typeof STYLES = "whole"): string {
  const key = `${style} ${lang}`;
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(localesOf(lang), { ...STYLES[style], timeZone: "UTC" });
  formats.set(key, format);
  return format.format(new Date(date.slice(0, 10)));
}

function localesOf(lang: string): string[] {
  try {
    return Intl.getCanonicalLocales([lang, "en"]);
  } catch {
    return ["en"];
  }
}
