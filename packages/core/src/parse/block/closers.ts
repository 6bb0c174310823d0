import type { BlockRule, Closer } from "../../plugin/syntax.ts";
import { strayCloser } from "../page.ts";
import type { BlockState, Closing, Frame } from "./block-state.ts";

interface FoundCloser {
  rule: BlockRule;
  /** The innermost frame that it closes. Undefined for a stray. */
  frame: Frame | undefined;
  start: number;
  end: number;
  unwinds: boolean;
}

export function findCloser(
  state: BlockState,
  line: number,
  start = state.startOf(line),
): FoundCloser | undefined {
  const rules = state.grammar.closingRules(state.src.charCodeAt(start));
  if (rules.length === 0) return undefined;
  const text = state.lineAt(line, start);
  let stray: FoundCloser | undefined;
  for (const owned of rules) {
    const closer = state.reading.askToClose(owned, text);
    if (!closer) continue;
    const { rule } = owned;
    const frame = frameClosedBy(state, rule, closer);
    const implied = closer.implied === true;
    const end = implied ? start : Math.max(start + 1, closer.end ?? text.end);
    const found = { rule, frame, start, end, unwinds: closer.unwinds === true };
    if (frame) return found;
    if (!closer.optional && !implied) stray ??= found;
  }
  return stray;
}

function frameClosedBy({ frames }: BlockState, rule: BlockRule, closer: Closer): Frame | undefined {
  return frames.findLast((open) => open.rule === rule && open.kind === "fenced" && closer.matches(open.key));
}

/** Acts on a closer at the start of a line: ends its frame, or reports and drops a stray. */
export function readCloser(state: BlockState, line: number): boolean {
  const closer = findCloser(state, line);
  if (!closer) return false;
  const { rule, frame, start, end } = closer;
  if (frame) {
    state.closing = { frame, line, start, end };
    return true;
  }

  state.reading.report(strayCloser(state.src.slice(start, end)), { start, end });
  const outermost = closer.unwinds ? state.frames.find((open) => open.rule === rule) : undefined;
  if (outermost) state.closing = { frame: outermost, line, start, end, stray: true };
  else state.resumeAt(end);
  return true;
}

/** Finds the closer of an open frame after a line's text, as in `Last words.</Note>`. */
export function findTrailingCloser(state: BlockState, line: number): Closing | undefined {
  let earliest: Closing | undefined;
  let asked: BlockRule | undefined;
  for (const { rule } of state.frames) {
    if (!rule.trailingCloser || rule === asked) continue;
    asked = rule;
    const start = rule.trailingCloser(state.lineAt(line), state.reading);
    if (start === undefined || start <= state.startOf(line) || (earliest && earliest.start < start)) continue;
    const closer = findCloser(state, line, start);
    if (closer?.frame) earliest = { frame: closer.frame, line, start, end: closer.end };
  }
  return earliest;
}
