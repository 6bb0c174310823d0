import type { Paragraph } from "../../tree/nodes.ts";
import type { BlockState } from "./block-state.ts";
import { findTrailingCloser } from "./closers.ts";
import { appendHeading } from "./heading.ts";
import { interrupts } from "./interrupts.ts";
import { startsTable } from "./table.ts";

const EQUALS = 0x3d;
const DASH = 0x2d;
const TASK = /^\[([ xX])\][ \t]+(?=\S)/;

/** Reads a paragraph, which becomes a heading if it turns out to be underlined. */
export function readParagraph(state: BlockState, first: number): void {
  const outerType = state.parentType;
  state.parentType = "paragraph";
  let last = first;
  let depth = 0;
  for (;;) {
    if (state.frames.length > 0) state.closing = findTrailingCloser(state, last);
    const next = last + 1;
    if (state.closing || next >= state.endLine || state.isEmpty(next)) break;
    depth = underlineDepth(state, next);
    if (depth > 0) break;
    if (state.columnOf(next) >= 0 && (interrupts(state, next) || startsTable(state, next))) break;
    last = next;
  }
  state.parentType = outerType;

  const start = depth > 0 ? state.blockStart : afterTaskBox(state, first);
  const end = state.skipSpacesBack(state.closing?.start ?? state.endOf(last), start);
  const { text, pieces } = joinLines(state, first, last, start, end);
  if (depth > 0) {
    state.line = last + 2;
    appendHeading(state, depth, text, pieces, state.endOf(last + 1));
    return;
  }
  state.line = state.closing ? last : last + 1;
  const node: Paragraph = { type: "paragraph", children: [] };
  state.append(node, start, end);
  state.page.inlineTexts.push({ node, file: state.file, text, pieces });
}

function underlineDepth(state: BlockState, line: number): number {
  const marker = state.firstCodeOf(line);
  if ((marker !== EQUALS && marker !== DASH) || state.indentOf(line) < 0 || state.isTooIndented(line))
    return 0;
  const start = state.startOf(line);
  const end = state.skipChars(start, marker);
  if (state.skipSpaces(end) < state.endOf(line)) return 0;
  if (marker === EQUALS) return 1;
  return state.grammar.markdown.dashesAreRules && end - start === 3 ? 0 : 2;
}

/** Marks the list item as a task if the paragraph opens it with a box, and says where the text starts. */
function afterTaskBox(state: BlockState, line: number): number {
  const { parent, blockStart } = state;
  if (parent.type !== "listItem" || parent.children.length > 0 || !state.grammar.markdown.taskLists)
    return blockStart;
  const box = TASK.exec(state.lineAt(line).text);
  if (!box) return blockStart;
  parent.checked = box[1] !== " ";
  return blockStart + box[0].length;
}

/** Joins lines without their prefixes. Lines that have none stay one piece. */
function joinLines(
  state: BlockState,
  first: number,
  last: number,
  start: number,
  end: number,
): { text: string; pieces: number[] } {
  const pieces = [0, start];
  let text = "";
  let pieceStart = start;
  for (let line = first + 1; line <= last; line++) {
    const lineStart = state.endOf(line - 1) + 1;
    if (state.startOf(line) === lineStart) continue;
    text += state.src.slice(pieceStart, lineStart);
    pieceStart = state.startOf(line);
    pieces.push(text.length, pieceStart);
  }
  return { text: text + state.src.slice(pieceStart, end), pieces };
}
