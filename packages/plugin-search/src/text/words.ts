/** A run of text with no space in it, such as `kiln`, `--frozen-lockfile` or `themeConfig.logo`. */
export interface Token {
  /** Its plain words, in order. */
  words: string[];
  /** The names that those make together, without the signs between them. */
  wholes: string[];
}

const UNSPACED = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"]
  .map((script) => `\\p{sc=${script}}`)
  .concat("ー")
  .join("");
const LETTERS = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}])+`;
const RUN = new RegExp(`[${UNSPACED}]+|(?:--)?${LETTERS}(?:(?:[-.]|_+|::)${LETTERS})*`, "gu");
/** The same for ASCII, several times as fast. */
const ASCII_RUN = /(?:--)?[a-zA-Z\d]+(?:(?:[-.]|_+|::)[a-zA-Z\d]+)*/g;
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const BEYOND_ASCII = /[\u00aa-\u1fff\u2c00-\uffff]/;
/** Most runs are one short word. */
const PLAIN = /^[A-Za-z\d][a-z\d]{0,30}$/;
const WORD_BREAK = /[-_]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
const ASCII_WORD_BREAK = /[-_]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/;
/** Accents, and the vowel signs of Hebrew and Arabic. Other scripts' marks tell words apart. */
const OPTIONAL_MARKS = /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]/g;
/** What is longer is a hash or data. */
const LONGEST = 48;

/** Whether a word is of a script that does not put a space after each word. */
export const isUnspaced = (word: string): boolean => word > "\u0dff" && STARTS_UNSPACED.test(word);

export const runPattern = (text: string): RegExp => (BEYOND_ASCII.test(text) ? RUN : ASCII_RUN);

export const runsOf = (text: string): string[] => text.match(runPattern(text)) ?? [];

export const wordsOf = (text: string): string[] => runsOf(text).flatMap((run) => tokenOf(run).words);

export function tokenOf(run: string): Token {
  if (PLAIN.test(run)) return { words: [run.toLowerCase()], wholes: [] };
  if (isUnspaced(run)) return { words: pairsOf(run), wholes: [] };
  const names = run.split(/\.|::/).map((name) =>
    name
      .split(BEYOND_ASCII.test(name) ? WORD_BREAK : ASCII_WORD_BREAK)
      .map(fold)
      .filter(Boolean),
  );
  const words = names.flat();
  const wholes = [...names, words].filter((parts) => parts.length > 1).map((parts) => parts.join(""));
  if (run.startsWith("--") && words.length === 1) wholes.push(`-${words[0]}`);
  const fits = (word: string): boolean => word.length <= LONGEST;
  return { words: words.filter(fits), wholes: [...new Set(wholes)].filter(fits) };
}

/** Without case or accents. */
export function fold(word: string): string {
  if (!BEYOND_ASCII.test(word)) return word.toLowerCase();
  const plain = word.normalize("NFKD").toLowerCase().replace(OPTIONAL_MARKS, "");
  return plain.replaceAll("ß", "ss").replaceAll("ı", "i").replaceAll(" ", "").normalize("NFC");
}

/** Each two neighbouring characters. That needs no dictionary, so every browser splits as the build did. */
function pairsOf(run: string): string[] {
  const characters = [...run.normalize("NFKC")];
  if (characters.length === 1) return characters;
  return characters.slice(1).map((character, index) => characters[index] + character);
}
