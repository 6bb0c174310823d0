import type { Span } from "../../plugin/syntax.ts";
import { codeSpanEnd } from "../../text/code-spans.ts";
import type { Alignment, Table, TableCell, TableRow } from "../../tree/nodes.ts";
import type { BlockState } from "./block-state.ts";
import { interrupts } from "./interrupts.ts";

const DELIMITER_ROW = /^(?!-[ \t])[|:-][|: \t-]+$/;
const DELIMITER = /^(:?)-+(:?)$/;
const LOOSE_ROW = /^(?=.*\|)(?=.*-)[|: \t-]+$/;
const LOOSE_DELIMITER = /^(:?)[: \t-]*?(:?)$/;
/** Short rows are padded with empty cells. Without a bound, a wide header would square the work. */
const MOST_PADDING = 65_536;

export function startsTable(state: BlockState, line: number): boolean {
  return alignmentsAt(state, line) !== undefined;
}

export function readTable(state: BlockState, first: number): boolean {
  const align = alignmentsAt(state, first);
  if (!align) return false;
  const table: Table = {
    type: "table",
    align,
    children: [rowOf(state, first, cellsOf(state, first), align.length)],
  };

  let line = first + 2;
  for (let padding = 0; line < state.endLine && padding <= MOST_PADDING; line++) {
    if (state.isEmpty(line) || state.indentOf(line) < 0 || state.isTooIndented(line)) break;
    if (interrupts(state, line)) break;
    const cells = cellsOf(state, line);
    padding += Math.max(0, align.length - cells.length);
    table.children.push(rowOf(state, line, cells, align.length));
  }
  state.line = line;
  state.append(table, state.blockStart, state.endOf(line - 1));
  return true;
}

function alignmentsAt(state: BlockState, line: number): Alignment[] | undefined {
  const next = line + 1;
  if (!state.grammar.markdown.tables || next >= state.endLine) return undefined;
  const first = state.src[state.startOf(next)];
  if (first !== "|" && first !== "-" && first !== ":") return undefined;
  if (state.indentOf(next) < 0 || state.isTooIndented(next) || state.isTooIndented(line)) return undefined;
  const isLoose = state.grammar.markdown.looseTableRules;
  const [rowPattern, cellPattern] = isLoose ? [LOOSE_ROW, LOOSE_DELIMITER] : [DELIMITER_ROW, DELIMITER];
  if (!rowPattern.test(state.lineAt(next).text) || !state.lineAt(line).text.includes("|")) return undefined;

  const align: Alignment[] = [];
  for (const { start, end } of cellsOf(state, next)) {
    const [delimiter, left, right] = cellPattern.exec(state.src.slice(start, end)) ?? [];
    if (delimiter === undefined) return undefined;
    if (right) align.push(left ? "center" : "right");
    else align.push(left ? "left" : null);
  }
  return align.length > 0 && align.length === cellsOf(state, line).length ? align : undefined;
}

/** The trimmed content of each cell on a line. */
function cellsOf(state: BlockState, line: number): Span[] {
  const { src } = state;
  const cells: Span[] = [];
  let start = state.startOf(line);
  const lineEnd = state.skipSpacesBack(state.endOf(line), start);
  if (src[start] === "|") start++;
  while (start < lineEnd) {
    let end = start;
    while (end < lineEnd && (src[end] !== "|" || src[end - 1] === "\\")) {
      const opensCode = state.grammar.markdown.pipesInCode && src[end] === "`" && src[end - 1] !== "\\";
      end += opensCode ? codeSpanEnd(src.slice(end, lineEnd), 0) : 1;
    }
    const textStart = Math.min(state.skipSpaces(start), end);
    cells.push({ start: textStart, end: state.skipSpacesBack(end, textStart) });
    start = end + 1;
  }
  return cells;
}

function rowOf(state: BlockState, line: number, cells: Span[], width: number): TableRow {
  const lineEnd = state.endOf(line);
  const excess = cells.slice(width).find(({ start, end }) => end > start);
  if (excess) {
    const problem = {
      id: "table-cell-excess",
      message: `This row has ${cells.length} cells and the header has ${width}, so the rest are not shown.`,
      hint: "Write a pipe inside a cell as `\\|`, or add a column to the header.",
    };
    state.reading.report(problem, excess.start);
  }
  const children: TableCell[] = [];
  for (let column = 0; column < width; column++) {
    children.push(cellOf(state, cells[column] ?? { start: lineEnd, end: lineEnd }));
  }
  return { type: "tableRow", children, position: state.file.position(state.startOf(line), lineEnd) };
}

/** An escaped pipe loses its backslash before inline parsing, so that it works in a code span too. */
function cellOf(state: BlockState, { start, end }: Span): TableCell {
  const { file } = state;
  const node: TableCell = { type: "tableCell", children: [], position: file.position(start, end) };
  if (end === start) return node;
  const written = state.src.slice(start, end);
  const pieces = [0, start];
  let removed = 0;
  for (let at = written.indexOf("\\|"); at >= 0; at = written.indexOf("\\|", at + 2)) {
    pieces.push(at - removed++ + 1, start + at + 2);
  }
  state.page.inlineTexts.push({
    node,
    file,
    text: removed ? written.replaceAll("\\|", "|") : written,
    pieces,
  });
  return node;
}
