import { filledIn, type WordValues } from "./content.ts";
import { ENGLISH, type WordKey } from "./english.ts";
import { translationFor } from "./languages.ts";
import { SCRIPT_WORDS } from "./scripts.ts";

export type { WordKey };

/** Gives a word as text, with `values` in place of the names in braces. */
export type Words = (key: WordKey, values?: WordValues) => string;

/** The keys that a site's setting `words` may have. */
export const WORD_KEYS = Object.keys(ENGLISH) as readonly WordKey[];

/** The words of a site in the language `lang`, under those that its setting `words` gives. */
export function wordsFor({ lang, words: own }: { lang?: string; words?: Record<string, string> }): Words {
  const translation = translationFor(lang);
  return (key, values) => filledIn(own?.[key] ?? translation?.[key] ?? ENGLISH[key], values);
}

/** Those of the scripts' words that are not the English ones, which the scripts have already. */
export function wordsForScripts(words: Words): Record<string, string> {
  const keys = Object.keys(SCRIPT_WORDS) as WordKey[];
  return Object.fromEntries(
    keys.filter((key) => words(key) !== ENGLISH[key]).map((key) => [key, words(key)]),
  );
}
