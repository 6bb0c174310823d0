import type { Heading } from "../../tree/nodes.ts";
import type { BlockState } from "./block-state.ts";
import { findTrailingCloser } from "./closers.ts";

const HASH = 0x23;

/** The number of `#` that make a line a heading, or 0. */
export function atxDepth(state: BlockState, line: number): number {
  const start = state.startOf(line);
  const end = state.skipChars(start, HASH);
  const isSpaced = end >= state.endOf(line) || state.skipSpaces(end) > end;
  const needsNoSpace = state.grammar.markdown.unspacedHeadings && state.indentOf(line) === 0;
  return (isSpaced || needsNoSpace) && end - start <= 6 ? end - start : 0;
}

export function readAtxHeading(state: BlockState, line: number): boolean {
  const depth = atxDepth(state, line);
  if (depth === 0) return false;
  state.closing = findTrailingCloser(state, line);
  const lineEnd = state.closing?.start ?? state.endOf(line);
  const afterMarker = state.blockStart + depth;

  let end = state.skipSpacesBack(lineEnd, afterMarker);
  const hashes = state.skipCharsBack(end, HASH, afterMarker);
  const beforeHashes = state.skipSpacesBack(hashes, afterMarker);
  if (beforeHashes < hashes) end = beforeHashes;
  const start = Math.min(state.skipSpaces(afterMarker), end);

  state.line = state.closing ? line : line + 1;
  appendHeading(state, depth, state.src.slice(start, end), [0, start], lineEnd);
  return true;
}

export function appendHeading(
  state: BlockState,
  depth: number,
  written: string,
  pieces: number[],
  end: number,
): void {
  const { reading, file } = state;
  const node: Heading = { type: "heading", depth: depth as Heading["depth"], children: [] };
  state.append(node, state.blockStart, end);
  let text = written;
  for (const { syntax, rule } of state.grammar.headingReaders) {
    const textEnd = reading.ask(syntax, state.blockStart, () => rule.heading?.(node, text, reading));
    if (textEnd !== undefined) text = text.slice(0, textEnd).trimEnd();
  }
  state.page.inlineTexts.push({ node, file, text, pieces });
}
