// Prism's patterns start again at each character of a stretch in which they fail, so its time grows with the
// square of that stretch. The rules read only the text: a clock would give each machine its own output.

const MOST_CHARACTERS = 20_000;
const LONGEST_LINE = 2_000;
const LONGEST_WORD = 300;
/** Nothing this short can stall, and most blocks are shorter. */
export const HARMLESS_LENGTH = 300;

/** Names, dotted or not, and blank space: where most grammars search. */
const WORD_OR_GAP = /[\w$.\u00a0-\uffff-]{32,}|\s{32,}/g;
/** Style sheets look for a selector up to the next brace or semicolon, over any number of lines. */
const STYLE_SHEETS = new Set(["css", "less", "scss"]);
const LONGEST_SELECTOR = 2_000;

export function wouldStall(code: string, grammar: string): boolean {
  if (code.length <= HARMLESS_LENGTH) return false;
  if (code.length > MOST_CHARACTERS) return true;
  if (code.match(WORD_OR_GAP)?.some(({ length }) => length > LONGEST_WORD)) return true;
  if (code.length <= LONGEST_LINE) return false;
  if (code.split("\n").some(({ length }) => length > LONGEST_LINE)) return true;
  return STYLE_SHEETS.has(grammar) && code.split(/[{};]/).some(({ length }) => length > LONGEST_SELECTOR);
}
