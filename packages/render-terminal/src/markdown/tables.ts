import type { Table } from "@marquetry/core";
import { box, dashes } from "../layout/box.ts";
import { indent, padded } from "../layout/flow.ts";
import type { Page } from "../page.ts";
import { widestOf, widthOf } from "../text/cells.ts";
import { BOLD, DIM, joined, type Line, PLAIN, type Span, span } from "../text/spans.ts";
import { longestWordOf, wrap } from "../text/wrap.ts";
import { drawInlines } from "./inlines.ts";

type Row = Span[][];

/** Where room is short, a column may cut words that are longer than this. */
const LONGEST_WHOLE_WORD = 20;
/** Sentences are not squeezed into less. */
const NARROWEST_PROSE = 8;

export function drawTable({ children, align }: Table, width: number, page: Page): Line[] {
  const rows = children.map((row, index) =>
    row.children.map((cell) => drawInlines(cell.children, page, index === 0 ? BOLD : PLAIN)),
  );
  const widths =
    columnWidths(rows, width, 2 * LONGEST_WHOLE_WORD) ?? columnWidths(rows, width, LONGEST_WHOLE_WORD);
  if (!widths) return drawRecords(rows, width);

  const rule = (left: string, middle: string, right: string): Line => [
    span(left + widths.map((cells) => dashes(cells + 2)).join(middle) + right, DIM),
  ];
  const hasHead = rows[0]?.some((cell) => widthOf(cell) > 0);
  const drawn = rows.slice(hasHead ? 0 : 1).map((row) => drawRow(row, widths, align));
  // Once a row takes several lines, only rules show where the next begins.
  const ruled = drawn.some((lines) => lines.length > 1);
  const body = drawn.flatMap((lines, index) =>
    index > 0 && (ruled || (hasHead && index === 1)) ? [rule("├", "┼", "┤"), ...lines] : lines,
  );
  return [rule("┌", "┬", "┐"), ...body, rule("└", "┴", "┘")];
}

function drawRow(row: Row, widths: number[], align: Table["align"]): Line[] {
  const cells = widths.map((width, column) => wrap(row[column] ?? [], width));
  const height = cells.reduce((most, lines) => Math.max(most, lines.length), 1);
  return Array.from({ length: height }, (_, line) => [
    span("│", DIM),
    ...widths.flatMap((width, column) => [
      span(" "),
      ...padded(cells[column]?.[line] ?? [], width, align[column]),
      span(" "),
      span("│", DIM),
    ]),
  ]);
}

/** Undefined if the columns cannot stand side by side and still be read. */
function columnWidths(rows: Row[], width: number, wholeWord: number): number[] | undefined {
  const count = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: count }, (_, index) => {
    const cells = rows.map((row) => row[index] ?? []);
    const wanted = cells.reduce((most, cell) => Math.max(most, widestOf(wrap(cell, width))), 1);
    const word = cells.reduce((most, cell) => Math.max(most, longestWordOf(cell)), NARROWEST_PROSE);
    return { wanted, given: Math.min(wanted, word, wholeWord) };
  });
  let spare = columns.reduce((left, { given }) => left - given - " │ ".length, width - 1);
  if (spare < 0) return undefined;
  // The narrowest grows first, so short columns stay on one line and long ones share the rest.
  for (; spare > 0; spare--) {
    const [next] = columns.filter(({ given, wanted }) => given < wanted).sort((a, b) => a.given - b.given);
    if (!next) break;
    next.given++;
  }
  return columns.map(({ given }) => given);
}

/** Each row as a list of its cells, each after its column's name. */
function drawRecords([head = [], ...rows]: Row[], width: number): Line[] {
  return box({}, width, (inner) => {
    if (rows.length === 0) return head.flatMap((cell) => wrap(cell, inner));
    return rows.flatMap((row, index) => [
      ...(index > 0 ? [[span("╌".repeat(inner), DIM)]] : []),
      ...row.flatMap((cell, column) => drawField(head[column] ?? [], cell, inner)),
    ]);
  });
}

function drawField(name: Span[], value: Span[], width: number): Line[] {
  const together = wrap(joined([name, value], span(": ")), width);
  if (together.length <= 1 || widthOf(name) === 0) return together;
  return [...wrap([...name, span(":")], width), ...indent(2, width, (inner) => wrap(value, inner))];
}
