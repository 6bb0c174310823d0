import type { Block, Code } from "../../tree/nodes.ts";
import { engine } from "../engine.ts";
import type { BlockState } from "./block-state.ts";
import { includedCode } from "./included.ts";

const BACKTICK = 0x60;

/** The end of the run of backticks or tildes that opens a fence on a line. */
export function fenceAt(state: BlockState, line: number): number | undefined {
  const start = state.startOf(line);
  const marker = state.src.charCodeAt(start);
  const end = state.skipChars(start, marker);
  if (end - start < 3) return undefined;
  return marker === BACKTICK && state.src.slice(end, state.endOf(line)).includes("`") ? undefined : end;
}

export function readFence(state: BlockState, line: number): boolean {
  const markerEnd = fenceAt(state, line);
  if (markerEnd === undefined) return false;
  const start = state.blockStart;
  const marker = state.src.charCodeAt(start);
  const column = state.columnOf(line);
  const deepestCloser = (state.loose ? column : state.blkIndent) + 3;

  let last = line + 1;
  let closed = false;
  for (; last < state.endLine; last++) {
    if (state.indentOf(last) < 0 && !state.isEmpty(last)) break;
    if (state.firstCodeOf(last) !== marker || state.columnOf(last) > deepestCloser) continue;
    const end = state.skipChars(state.startOf(last), marker);
    closed = end - state.startOf(last) >= markerEnd - start && state.skipSpaces(end) >= state.endOf(last);
    if (closed) break;
  }

  const info = engine.utils.unescapeAll(state.src.slice(markerEnd, state.endOf(line))).trim();
  const space = info.search(/\s/);
  const value = state.getLines(line + 1, last, column, false);
  const node: Code = { type: "code", lang: (space < 0 ? info : info.slice(0, space)) || null, value };
  if (space >= 0) node.meta = info.slice(space).trimStart();
  if (value === "" && last > line + 1) node.data = { blank: true };
  if (!closed && state.frames.length > 0) {
    const problem = {
      id: "fence-unclosed",
      message: "This code block is never closed, so it takes in all that follows.",
      hint: `Add \`${state.src.slice(start, markerEnd)}\` where the code ends.`,
    };
    state.reading.report(problem, start);
  }
  state.line = closed ? last + 1 : last;
  appendCode(state, node, start);
  return true;
}

export function readIndentedCode(state: BlockState, line: number, column: number): void {
  let end = line + 1;
  for (let next = end; next < state.endLine; next++) {
    if (state.isEmpty(next)) continue;
    if (state.columnOf(next) < column) break;
    end = next + 1;
  }
  state.line = end;
  const value = state.getLines(line, end, column, false);
  appendCode(state, { type: "code", lang: null, value, data: { indented: true } }, state.blockStart);
}

function appendCode(state: BlockState, node: Code, start: number): void {
  state.append(node, start, state.endOf(state.line - 1));
  finishCode(state, node, start);
}

/** Shows the block that was just appended to each syntax, until one replaces it. Then fills it from its file. */
export function finishCode(state: BlockState, node: Code, start: number): void {
  const { reading } = state;
  for (const { syntax, rule } of state.grammar.codeReaders) {
    const blocks = reading.ask(syntax, start, () => rule.code?.(node, reading));
    if (!blocks) continue;
    const siblings = state.parent.children as Block[];
    siblings.pop();
    for (const block of blocks) {
      block.position ??= node.position;
      siblings.push(block);
    }
    return;
  }
  if (node.value === "" && typeof node.props?.include === "string")
    node.value = includedCode(state, node, start);
}
