import { commonMarkBlocks } from "../engine.ts";
import type { BlockState } from "./block-state.ts";
import { findCloser, findTrailingCloser } from "./closers.ts";
import { readAroundFences } from "./fenced-element.ts";
import { isMarker, runEngineRule, startsText } from "./interrupts.ts";
import { elementEnd, opensProse, withoutBlankLines } from "./whole-element.ts";

/** HTML that runs to its own end tag, rather than to a blank line. No marker counts inside it. */
const VERBATIM = /^<(?:[!?]|(?:script|pre|style|textarea)(?:[\s>]|$))/i;

export function readHtml(state: BlockState, line: number): boolean {
  if (startsText(state, line)) return false;
  if (state.grammar.markdown.wholeElements && opensProse(state.lineAt(line).text)) return false;
  const { endLine, blockStart } = state;
  const mayMeetMarker = state.frames.length > 0 || state.grammar.markdown.markersEndHtml;
  const stopsAtMarkers = mayMeetMarker && !VERBATIM.test(state.lineAt(line).text);

  state.endLine = stopsAtMarkers ? line + 1 : endLine;
  const matched = runEngineRule(commonMarkBlocks.html, state, line);
  state.endLine = endLine;
  if (!matched) return false;
  const isWhole =
    state.grammar.markdown.wholeElements && isAtTop(state) && !VERBATIM.test(state.lineAt(line).text);
  // Only a block-level element may interrupt a paragraph, which is what the probe asks.
  const afterElement =
    isWhole && runEngineRule(commonMarkBlocks.html, state, line, true) ? elementEnd(state, line) : undefined;
  if (afterElement !== undefined && readAroundFences(state, line, afterElement)) return true;
  if (afterElement !== undefined) state.line = afterElement;
  else if (stopsAtMarkers) state.line = endAtMarker(state, line);

  const last = state.line - 1;
  const margin = state.loose ? state.columnOf(line) : state.blkIndent;
  const whole = state.getLines(line, state.line, margin, false);
  const end = state.closing?.start ?? state.endOf(last);
  const value = whole.slice(0, whole.length - (state.endOf(last) - end));
  state.append(
    { type: "html", value: afterElement === undefined ? value : withoutBlankLines(value) },
    blockStart,
    end,
  );
  if (state.closing) state.line = last;
  return true;
}

function isAtTop(state: BlockState): boolean {
  return state.blkIndent === 0 && state.quoteDepth === 0;
}

function endAtMarker(state: BlockState, first: number): number {
  const anyMarker = state.grammar.markdown.markersEndHtml;
  for (let line = first; ; line++) {
    state.closing = findTrailingCloser(state, line);
    const next = line + 1;
    if (state.closing || next >= state.endLine || state.isEmpty(next) || state.indentOf(next) < 0)
      return next;
    if (anyMarker ? isMarker(state, next) : findCloser(state, next)?.frame) return next;
  }
}
