export interface MissingWords {
  /** In lower case, in the order of the old page. */
  missing: string[];
  /** The first passage of the old page that has one of them. */
  passage: string;
}

/** In scripts that have no spaces, each character counts as a word. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{N}]\p{M}*)+`, "gu");
/** Fewer letters than this may stand in a page by chance. */
const TELLING_LENGTH = 8;

function wordsOf(text: string): string[] {
  return text.normalize("NFKC").toLowerCase().match(WORD) ?? [];
}

/** The words of the old page that the new one lacks. Order, case, punctuation and spacing do not count. */
export function missingWords(before: string[], after: string[]): MissingWords | undefined {
  const offered = after.flatMap(wordsOf);
  const spare = new Map<string, number>();
  for (const word of offered) spare.set(word, (spare.get(word) ?? 0) + 1);
  const take = (word: string): boolean => {
    const left = spare.get(word) ?? 0;
    spare.set(word, left - 1);
    return left > 0;
  };

  // Passages that are there whole take their words first, so that a loss is blamed on the right one.
  const spaced = ` ${offered.join(" ")} `;
  const joined = offered.join("");
  const isWhole = (words: string[]): boolean => {
    const letters = words.join("");
    return letters.length >= TELLING_LENGTH
      ? joined.includes(letters)
      : spaced.includes(` ${words.join(" ")} `);
  };
  const changed: string[] = [];
  for (const passage of before) {
    const words = wordsOf(passage);
    if (isWhole(words)) words.forEach(take);
    else changed.push(passage);
  }

  const losses = changed
    .map((passage) => ({ passage, missing: wordsOf(passage).filter((word) => !take(word)) }))
    .filter(({ missing }) => missing.length > 0);
  const [first] = losses;
  return first && { missing: losses.flatMap(({ missing }) => missing), passage: first.passage };
}
