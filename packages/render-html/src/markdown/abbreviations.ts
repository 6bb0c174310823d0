import { isComponent, LIMITS, type Root, walk } from "@marquetry/core";
import { escapeHtml, propText } from "../text/escape.ts";

const HOLDS_ONLY_TEXT = new Set(["paragraph", "heading", "table", "title"]);
const FREE_REPETITION = 64 * 1024;

/** The function that draws a page's prose: escaped, with each abbreviation that the page defines explained. */
export function proseDrawer(tree: Root): (text: string) => string {
  const meanings = new Map<string, string>();
  walk(tree, (node) => {
    if (isComponent(node, "abbreviation"))
      meanings.set(propText(node.props.term), propText(node.props.meaning));
    return HOLDS_ONLY_TEXT.has(node.type) ? "skip" : undefined;
  });
  // A later definition without a meaning takes an earlier one back.
  const terms = [...meanings.keys()].filter((term) => term && meanings.get(term));
  if (terms.length === 0) return escapeHtml;

  const choices = terms
    .sort((a, b) => b.length - a.length)
    .map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const anyTerm = new RegExp(`(?<![\\p{L}\\p{N}_])(${choices.join("|")})(?![\\p{L}\\p{N}_])`, "u");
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
    return text
      .split(anyTerm)
      .map((part, index) => (index % 2 === 1 ? explained(part) : escapeHtml(part)))
      .join("");
  };
}
