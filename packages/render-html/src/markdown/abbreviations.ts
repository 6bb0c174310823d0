import { isComponent, LIMITS, type Root, walk } from "@marquetry/core";
import { escapeHtml, propText } from "@marquetry/core/kit";

const HOLDS_ONLY_TEXT = new Set(["paragraph", "heading", "table", "title"]);
const FREE_REPETITION = 64 * 1024;
const LONGEST_TERM = 200;
const WORD_END = /(?![\p{L}\p{N}_])/uy;

/** The function that draws a page's prose: escaped, with each abbreviation that the page defines explained. */
export function proseDrawer(tree: Root): (text: string) => string {
  const meanings = new Map<string, string>();
  walk(tree, (node) => {
    if (isComponent(node, "abbreviation"))
      meanings.set(propText(node.props.term), propText(node.props.meaning));
    return HOLDS_ONLY_TEXT.has(node.type) ? "skip" : undefined;
  });
  // A later definition without a meaning takes an earlier one back.
  const terms = [...meanings.keys()].filter(
    (term) => term && term.length <= LONGEST_TERM && meanings.get(term),
  );
  if (terms.length === 0) return escapeHtml;

  const split = splitterAt(terms);
  const shown = new Set<string>();
  let allowance = FREE_REPETITION;
  const explained = (term: string): string => {
    const meaning = meanings.get(term) ?? "";
    // A long meaning at every use would square the size of the page. Its first use always has it.
    if (shown.has(term) && meaning.length > allowance) return escapeHtml(term);
    if (shown.has(term)) allowance -= meaning.length;
    shown.add(term);
    return `<abbr title="${escapeHtml(meaning)}">${escapeHtml(term)}</abbr>`;
  };
  return (text) => {
    allowance += text.length * LIMITS.repetition;
    return split(text)
      .map((part, index) => (index % 2 === 1 ? explained(part) : escapeHtml(part)))
      .join("");
  };
}

/**
 * Splits text into prose and terms by turns.
 * Terms are looked up, since one pattern would try each at every word.
 */
function splitterAt(terms: string[]): (text: string) => string[] {
  const known = new Set(terms);
  const lengths = [...new Set(terms.map(({ length }) => length))].sort((a, b) => b - a);
  const initials = new Set(terms.map((term) => `\\u{${term.codePointAt(0)?.toString(16)}}`));
  const starts = new RegExp(`(?<![\\p{L}\\p{N}_])[${[...initials].join("")}]`, "gu");
  return (text) => {
    const parts: string[] = [];
    let done = 0;
    for (const { index } of text.matchAll(starts)) {
      if (index < done) continue;
      const length = lengths.find((each) => {
        WORD_END.lastIndex = index + each;
        return known.has(text.slice(index, index + each)) && WORD_END.test(text);
      });
      if (length === undefined) continue;
      parts.push(text.slice(done, index), text.slice(index, index + length));
      done = index + length;
    }
    parts.push(text.slice(done));
    return parts;
  };
}
