const names = new Map<string, string>();

/** What a language calls itself, as in "Français". A tag that is not known stands for itself. */
export function languageName(lang: string): string {
  const name = names.get(lang) ?? lookUp(lang);
  names.set(lang, name);
  return name;
}

function lookUp(written: string): string {
  const lang = written.replaceAll("_", "-");
  try {
    const name = new Intl.DisplayNames([lang, "en"], { type: "language", fallback: "none" }).of(lang);
    return name?.replace(/^\p{Ll}/u, (first) => first.toLocaleUpperCase(lang)) ?? written;
  } catch {
    return written;
  }
}
