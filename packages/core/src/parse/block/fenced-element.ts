import type { BlockState } from "./block-state.ts";
import { readFence } from "./code.ts";
import { fenceEnd, withoutBlankLines } from "./whole-element.ts";

const VERBATIM_EDGE = /(<!--|<(?:pre|script|style|textarea)\b)|-->|<\/(?:pre|script|style|textarea)>/gi;

/**
 * Reads a raw element that holds fences as HTML with blocks of code between, since Python-Markdown takes
 * fences out before it looks for HTML. Says whether there were any.
 */
export function readAroundFences(state: BlockState, first: number, end: number): boolean {
  const { loose } = state;
  let pending = first;
  let isVerbatim = false;
  for (let line = first; line < end; line++) {
    const closer = isVerbatim ? undefined : fenceEnd(state, line);
    if (closer === undefined || closer >= end) {
      for (const [, opener] of state.lineAt(line).text.matchAll(VERBATIM_EDGE))
        isVerbatim = opener !== undefined;
      continue;
    }
    appendHtml(state, pending, line);
    state.blockStart = state.startOf(line);
    state.loose = true;
    readFence(state, line);
    state.loose = loose;
    pending = state.line;
    line = pending - 1;
  }
  if (pending === first) return false;
  appendHtml(state, pending, end);
  state.line = Math.max(end, pending);
  return true;
}

function appendHtml(state: BlockState, from: number, to: number): void {
  let [first, last] = [from, to - 1];
  while (first <= last && state.isEmpty(first)) first++;
  while (first <= last && state.isEmpty(last)) last--;
  if (first > last) return;
  const value = withoutBlankLines(state.getLines(first, last + 1, 0, false).trimStart());
  state.append({ type: "html", value }, state.startOf(first), state.endOf(last));
}
