import type { BlockState } from "./block-state.ts";
import { fenceAt } from "./code.ts";

const START_TAG = /^<([a-z][a-z\d]*)(?=[\s>]|$)/i;
const PREFORMATTED = /<(pre|textarea)[\s>][\s\S]*?(?:<\/\1>|$)/gi;
/** The key in a page's memory of the elements that are known to have no end tag further on in their file. */
const UNCLOSED = "core:unclosed-elements";

const TEXT_LEVEL_TAG = /^<(?:small|span|b|i|em|strong|sub|sup|mark|cite)(?=[\s>])/i;

/** Where only block-level elements are raw, a text-level tag starts a paragraph. */
export function opensProse(text: string): boolean {
  return TEXT_LEVEL_TAG.test(text);
}

/** The line after the end tag of the element that starts a line, or undefined if it has none. */
export function elementEnd(state: BlockState, first: number): number | undefined {
  const name = START_TAG.exec(state.lineAt(first).text)?.[1]?.toLowerCase();
  const unclosed = state.reading.memory(UNCLOSED, () => new Set<string>());
  const key = `${state.file.name}:${name}`;
  if (name === undefined || unclosed.has(key)) return undefined;

  const tags = new RegExp(`<(/?)${name}(?=[\\s>]|$)`, "gi");
  let depth = 0;
  for (let line = first; line < state.endLine; line++) {
    // Tags in a fence are code.
    line = fenceEnd(state, line) ?? line;
    for (const [, slash] of state.lineAt(line).text.matchAll(tags)) depth += slash ? -1 : 1;
    if (depth <= 0) return line + 1;
  }
  unclosed.add(key);
  return undefined;
}

/** The line that closes the fence which `first` opens, if it opens one that is closed. */
export function fenceEnd(state: BlockState, first: number): number | undefined {
  const start = state.startOf(first);
  const end = /[`~]/.test(state.src[start] ?? "") ? fenceAt(state, first) : undefined;
  if (end === undefined) return undefined;
  const marker = state.src.slice(start, end);
  for (let line = first + 1; line < state.endLine; line++) {
    const text = state.lineAt(line).text.trimEnd();
    if (text === marker && state.columnOf(line) === state.columnOf(first)) return line;
    // Stopping at the next opener keeps many unclosed fences from squaring the work.
    if (text.startsWith(marker)) return undefined;
  }
  return undefined;
}

/** The same HTML as one block of any dialect, where a blank line would end it. */
export function withoutBlankLines(html: string): string {
  const blank = /\n([ \t]*)(?=\n)/g;
  return html.replace(PREFORMATTED, (element) => element.replace(blank, "&#10;$1")).replace(blank, "");
}
