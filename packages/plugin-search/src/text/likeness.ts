const DERIVED = /^(?:i?ation|ion|ition|ment|er|or|al|ly|ally|abl|iv|ur|uration|ic|ical)$/;

/** What a word shares with its plural and, in English, with its other forms as a verb. */
export function stemOf(word: string): string {
  const singular = word.replace(/(?<=..)ies$/, "y").replace(/(?<=..[^s])s$/, "");
  const bare = singular.replace(/(?<=..)ied$/, "y").replace(/(?<=[aeiouy].*[^e])(?:ing|ed)$/, "");
  return bare.replace(/(?<=..)e$/, "").replace(/(?<=..)([^aeious\d])\1$/, "$1");
}

/** Returns how well a word of the index answers one that was typed, from 0 to 1. */
export function likenessTo(typed: string, isLast: boolean, language: string): (word: string) => number {
  const stem = stemOf(typed);
  return (word) => {
    if (word === typed) return 1;
    if (word[0] !== typed[0]) return 0;
    const other = stemOf(word);
    if (other === stem) return 0.9;
    if (isDerived(stem, other) || isDerived(other, stem)) return 0.7;
    if (language !== "en" && differsInEnding(typed, word)) return 0.7;
    if (!word.startsWith(typed)) return 0;
    return isLast ? 0.5 : typed.length > 3 ? 0.4 : 0;
  };
}

function isDerived(short: string, long: string): boolean {
  return short.length > 3 && long.startsWith(short) && DERIVED.test(long.slice(short.length));
}

/** Stands in for a stemmer in languages that inflect at the end of a word. */
function differsInEnding(left: string, right: string): boolean {
  const shared = sharedLength(left, right);
  return shared > 3 && left.length - shared <= 2 && right.length - shared <= 2;
}

/** Whether one letter is added, missing or wrong, or two neighbours are swapped. */
export function isOneTypoFrom(typed: string, word: string): boolean {
  if (typed === word || Math.abs(typed.length - word.length) > 1) return false;
  const at = sharedLength(typed, word);
  const restsMatch = (inTyped: number, inWord: number) =>
    typed.slice(at + inTyped) === word.slice(at + inWord);
  const isSwap = typed[at] === word[at + 1] && typed[at + 1] === word[at] && restsMatch(2, 2);
  return isSwap || restsMatch(1, 1) || restsMatch(1, 0) || restsMatch(0, 1);
}

function sharedLength(left: string, right: string): number {
  let length = 0;
  while (length < left.length && left[length] === right[length]) length += 1;
  return length;
}
