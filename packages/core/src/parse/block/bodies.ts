import type { BlockRule, Body, Span } from "../../plugin/syntax.ts";
import type { Block, Parent } from "../../tree/nodes.ts";
import type { BlockState, Closing, Frame } from "./block-state.ts";
import { findCloser } from "./closers.ts";
import { readIncluded } from "./included.ts";
import { readBlocks } from "./read-blocks.ts";

/** The source that a body took up, from the end of its opener. */
export interface Extent extends Span {
  closer?: Span;
  closed: boolean;
}

interface Opener {
  rule: BlockRule;
  line: number;
  end: number;
}

type BodyOf<Kind> = Extract<Body, { kind: Kind }>;

export function readBody(
  state: BlockState,
  node: Block,
  body: Exclude<Body, BodyOf<"quoted">>,
  opener: Opener,
): Extent {
  if (body.kind === "raw") return readRaw(state, body, opener);
  state.ancestors.push(node as Parent);
  state.depth++;
  let extent: Extent = { start: opener.end, end: opener.end, closed: true };
  if (body.kind === "indented") extent = readIndented(state, body, opener);
  else if (body.kind !== "included") extent = readFramed(state, body, opener);
  else {
    readIncluded(state, body.file, body.parts, state.startOf(opener.line));
    state.resumeAt(opener.end);
  }
  state.depth--;
  state.ancestors.pop();
  return extent;
}

function readFramed(state: BlockState, body: BodyOf<"fenced" | "section">, opener: Opener): Extent {
  const frame: Frame = { rule: opener.rule, key: body.key, kind: body.kind };
  const dedent = body.kind === "fenced" && body.dedent === true;
  const wasLoose = state.loose;
  state.loose ||= dedent;
  state.frames.push(frame);
  state.resumeAt(opener.end);
  readBlocks(state, state.line, state.endLine, state.loose);
  state.closing ??= outdentedCloser(state, frame);
  state.frames.pop();
  state.loose = wasLoose;

  const { closing } = state;
  const end = endOfContent(state, opener.end, closing?.start);
  if (closing?.frame !== frame) return { start: opener.end, end, closed: false };
  state.closing = undefined;
  if (body.kind === "section") return { start: opener.end, end, closed: true };
  if (closing.end === closing.start) return { start: opener.end, end, closed: false };
  state.resumeAt(closing.end);
  return { start: opener.end, end, closer: closing, closed: !closing.stray };
}

/** A container in a list item may be closed from outside the item, if nothing out there wants the closer. */
function outdentedCloser(state: BlockState, frame: Frame): Closing | undefined {
  const { line, frames } = state;
  if (line >= state.endLine || state.columnOf(line) < 0) return undefined;
  const closer = findCloser(state, line);
  if (closer?.frame !== frame) return undefined;
  state.frames = frames.slice(0, -1);
  const isWanted = findCloser(state, line)?.frame !== undefined;
  state.frames = frames;
  return isWanted ? undefined : { frame, line, start: closer.start, end: closer.end };
}

function readIndented(state: BlockState, { width, lazy }: BodyOf<"indented">, opener: Opener): Extent {
  const { blkIndent: margin, frames } = state;
  const firstLine = state.file.lineOf(opener.end) + 1;
  let endLine = firstLine;
  // Under a marker that is itself a little indented, the body's margin moves along with it.
  let bodyMargin = state.columnOf(opener.line) + width;
  for (; endLine < state.endLine && (state.isEmpty(endLine) || state.indentOf(endLine) >= width); endLine++) {
    if (!state.isEmpty(endLine)) bodyMargin = Math.min(bodyMargin, state.columnOf(endLine));
  }

  state.blkIndent = bodyMargin;
  if (!lazy) state.frames = [];
  state.resumeAt(opener.end);
  readBlocks(state, state.line, lazy ? state.endLine : endLine);
  state.frames = frames;
  state.blkIndent = margin;
  return { start: opener.end, end: endOfContent(state, opener.end, state.closing?.start), closed: true };
}

function readRaw(state: BlockState, body: BodyOf<"raw">, opener: Opener): Extent {
  const firstLine = state.file.lineOf(opener.end);
  let line = firstLine;
  for (; line < state.endLine; line++) {
    if (line > firstLine && state.indentOf(line) < 0 && !state.isEmpty(line)) break;
    const { text, start, end } = state.lineAt(line, line === firstLine ? opener.end : undefined);
    if (line > firstLine && body.stopsAt?.(text)) break;
    const found = body.closes(text);
    if (found < 0) continue;
    const closer = { start: start + found, end: body.closerLength ? start + found + body.closerLength : end };
    if (body.closerLength) state.resumeAt(closer.end);
    else state.line = line + 1;
    return { start: opener.end, end: closer.start, closer, closed: true };
  }
  state.line = line;
  return { start: opener.end, end: endOfContent(state, opener.end), closed: false };
}

/** Where the text before the current line, or before a closer on it, ends. */
function endOfContent(state: BlockState, least: number, closerStart?: number): number {
  if (closerStart !== undefined && closerStart > state.startOf(state.line))
    return Math.max(least, closerStart);
  let line = state.line - 1;
  while (line > 0 && state.isEmpty(line)) line--;
  return Math.max(least, line < 0 ? 0 : state.endOf(line));
}
