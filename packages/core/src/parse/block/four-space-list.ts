import { commonMarkBlocks } from "../engine.ts";
import type { BlockState } from "./block-state.ts";
import { fenceAt } from "./code.ts";
import { runEngineRule } from "./interrupts.ts";
import { readBlocks } from "./read-blocks.ts";

// Python-Markdown's lists. An item's content is four columns in from the list's margin, whatever its marker,
// so a marker that is indented by less starts a sibling.

const MARKER = /(?:[-+*]|\d{1,9}\.)(?=[ \t\n]|$)/y;
const STEP = 4;

function markerAt(state: BlockState, line: number): string | undefined {
  MARKER.lastIndex = state.startOf(line);
  return MARKER.exec(state.src)?.[0];
}

/** Outside a list, a marker needs a blank line above it. */
export function itemInterrupts(state: BlockState, line: number): boolean {
  const isInList = state.parent.type === "listItem" || state.indentOf(line) < 0;
  return isInList && markerAt(state, line) !== undefined;
}

export function readFourSpaceList(state: BlockState, first: number, _end: number, probe: boolean): boolean {
  const marker = markerAt(state, first);
  if (marker === undefined || probe) return marker !== undefined;
  const isOrdered = marker.endsWith(".");
  const margin = state.columnOf(first) - ((state.columnOf(first) - outerMargin(state, first)) % STEP);
  const continues = (line: number): boolean =>
    line < state.endLine &&
    state.columnOf(line) >= margin &&
    markerAt(state, line)?.endsWith(".") === isOrdered &&
    !runEngineRule(commonMarkBlocks.rule, state, line, true);

  state.line = first;
  state.push(isOrdered ? "ordered_list_open" : "bullet_list_open", "", 1);
  do readItem(state, state.line, margin);
  while (!state.closing && continues(state.line));
  state.push("list_close", "", -1);
  return true;
}

/** A list that follows another container's marker on its line, as in `: - a`, starts where it stands. */
function outerMargin(state: BlockState, line: number): number {
  return Math.min(state.blkIndent, state.columnOf(line));
}

function readItem(state: BlockState, line: number, margin: number): void {
  const { blkIndent, endLine } = state;
  const tables = [state.bMarks, state.tShift, state.sCount];
  const saved = tables.map((table) => table[line] as number);
  const markerEnd = state.startOf(line) + (markerAt(state, line)?.length ?? 0);
  state.push("list_item_open", "", 1);
  state.blkIndent = margin + STEP;
  state.resumeAt(markerEnd);
  if (state.line === line && opensFence(state, line) && isShallow(state, line + 1, margin)) {
    state.blkIndent = state.columnOf(line + 1);
    state.sCount[line] = state.blkIndent;
  }
  readBlocks(state, state.line, endLine);

  // A block that touches the item, such as a fence, belongs to it even if it is indented too little.
  while (!state.closing && isTouchingBlock(state, state.line, margin)) {
    state.blkIndent = state.columnOf(state.line);
    readBlocks(state, state.line, endLine);
  }
  // An attribute list is the last line of the item's text, however little it is indented.
  while (!state.closing && isTouchingBrace(state, state.line, margin)) {
    state.blkIndent = margin;
    readBlocks(state, state.line, state.line + 1);
    state.blkIndent = margin + STEP;
    readBlocks(state, state.line, endLine);
  }
  state.blkIndent = blkIndent;
  for (const [index, table] of tables.entries()) table[line] = saved[index] as number;
  state.push("list_item_close", "", -1);
}

function isTouchingBlock(state: BlockState, line: number, margin: number): boolean {
  return isShallow(state, line, margin) && !state.isEmpty(line - 1) && !markerAt(state, line);
}

function isTouchingBrace(state: BlockState, line: number, margin: number): boolean {
  if (line >= state.endLine || state.columnOf(line) < margin || state.isEmpty(line - 1)) return false;
  return /^\{(?![{%]).*\}\s*$/.test(state.lineAt(line).text);
}

function isShallow(state: BlockState, line: number, margin: number): boolean {
  return line < state.endLine && state.columnOf(line) > margin && state.columnOf(line) < margin + STEP;
}

function opensFence(state: BlockState, line: number): boolean {
  const first = state.src[state.startOf(line)];
  return (first === "`" || first === "~") && fenceAt(state, line) !== undefined;
}
