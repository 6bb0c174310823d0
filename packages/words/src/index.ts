import { ENGLISH } from "./english.ts";

export type WordKey = keyof typeof ENGLISH;

/** Gives a word as text, with `values` in place of the names in braces. */
export type Words = (key: WordKey, values?: Record<string, string | number>) => string;

/** The words of a site in the language `lang`, under those that its setting `words` gives. */
export function wordsFor({ words: own }: { lang?: string; words?: Record<string, string> }): Words {
  const table = { ...ENGLISH, ...own };
  return (key, values = {}) =>
    table[key].replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}
