import type { BodyText, Line } from "../../plugin/syntax.ts";
import type { BlockState } from "./block-state.ts";
import type { Extent } from "./bodies.ts";

/**
 * A body's source, cut out only if a syntax asks. Markdown loses its common indentation and outer blank
 * lines; a raw body loses no more than `rawColumn`, the indentation of its opener.
 */
export function bodyText(state: BlockState, extent: Extent, rawColumn: number | undefined): BodyText {
  const cut = (): { line: Line; whole: string }[] => {
    const rows = rowsOf(state, extent, rawColumn !== undefined);
    let margin = rawColumn ?? Number.POSITIVE_INFINITY;
    for (const { line, start, text } of rows) {
      if (text.trim() !== "" && start === state.startOf(line))
        margin = Math.min(margin, state.columnOf(line));
    }
    return rows.map(({ line, start, text }) => {
      const ownsLine = start === state.startOf(line) && state.columnOf(line) >= 0 && Number.isFinite(margin);
      const fullLine = ownsLine ? state.getLines(line, line + 1, margin, false) : "";
      const padding = fullLine.slice(0, Math.max(0, fullLine.length - (state.endOf(line) - start)));
      const indent = ownsLine ? Math.max(0, state.columnOf(line) - margin) : 0;
      return { line: { text, start, end: start + text.length, indent }, whole: padding + text };
    });
  };
  return {
    closed: extent.closed,
    lines: () => cut().map(({ line }) => line),
    text: () =>
      cut()
        .map(({ whole }) => whole)
        .join("\n"),
  };
}

interface Row {
  line: number;
  start: number;
  text: string;
}

function rowsOf(state: BlockState, extent: Extent, keepBlankLines: boolean): Row[] {
  const rows: Row[] = [];
  const first = state.file.lineOf(extent.start);
  const last = state.file.lineOf(extent.end);
  for (let line = first; line <= last && line < state.lineMax; line++) {
    // On the lines of the two markers, the tables may already point past the body.
    const afterCloser = line === last && state.startOf(line) > extent.end;
    let start = afterCloser ? state.skipSpaces(state.endOf(line - 1) + 1) : state.startOf(line);
    if (line === first) start = state.skipSpaces(extent.start);
    const text = state.src.slice(start, Math.min(extent.end, state.endOf(line)));
    if (text !== "" || (line !== first && line !== last)) rows.push({ line, start, text });
  }
  return keepBlankLines
    ? rows
    : rows.slice(
        Math.max(
          0,
          rows.findIndex(({ text }) => text !== ""),
        ),
      );
}
