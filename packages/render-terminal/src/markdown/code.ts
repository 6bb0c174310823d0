import type { Code } from "@marquetry/core";
import { propText } from "@marquetry/core/kit";
import { type Diff, readDiff } from "@marquetry/render-kit";
import { bottomBorder, fitsBorder, topBorder } from "../layout/box.ts";
import { NARROWEST_TEXT } from "../layout/flow.ts";
import type { Page } from "../page.ts";
import { widthOf } from "../text/cells.ts";
import { BOLD, DIM, joined, type Line, type Span, type Style, spaces, span, styled } from "../text/spans.ts";
import { cut, cutAtSpaces, wrap } from "../text/wrap.ts";
import { codeLines } from "./code-tokens.ts";

/** How a line shows each prop that can name it. The first that does wins. */
const LINE_MARKS: [prop: string, sign: string, style: Style][] = [
  ["inserted", "+", { color: "green" }],
  ["deleted", "-", { color: "red" }],
  ["errors", "✗", { color: "red" }],
  ["warnings", "!", { color: "yellow" }],
  ["marks", "▌", { color: "yellow", bold: true }],
  ["focus", "▌", { color: "blue" }],
  ["hidden", "·", DIM],
];

/** Code has no side borders, so that it can be selected and copied. */
export function drawCode(node: Code, width: number, page: Page, heading?: Span[]): Line[] {
  const diff = readDiff(node.value, node.lang ?? "");
  const lines = codeLines(diff ? { ...node, value: diff.code, lang: diff.lang ?? null } : node, page);
  const { lineNumbers, title, focus } = node.props ?? {};
  const first = typeof lineNumbers === "number" ? lineNumbers : lineNumbers ? 1 : undefined;
  const digits = String((first ?? 0) + lines.length - 1).length;
  const marks = lineMarks(node, diff);

  const body = lines.flatMap((line, index) => {
    const mark = marks.get(index + 1);
    const number = first === undefined ? [] : [span(` ${String(first + index).padStart(digits)} `, DIM)];
    const style = mark?.style ?? (Array.isArray(focus) ? DIM : undefined);
    const shown = style ? styled(line, mark?.text === "▌" ? BOLD : style) : line;
    return drawLine([...number, mark ?? spaces(1), spaces(1)], shown, width);
  });
  const label =
    heading ?? joined([[span(propText(title), BOLD)], [span(node.lang ?? "", DIM)]], span(" · ", DIM));
  const head = fitsBorder(label, width)
    ? [topBorder(label, width, DIM)]
    : [topBorder([], width, DIM), ...wrap(label, width)];
  return [...head, ...body, bottomBorder(width, DIM)];
}

function lineMarks({ props = {} }: Code, diff: Diff | undefined): Map<unknown, Span> {
  const marks = new Map<unknown, Span>();
  for (const [prop, sign, style] of LINE_MARKS.toReversed()) {
    const lines = props[prop];
    if (Array.isArray(lines)) for (const line of lines) marks.set(line, span(sign, style));
    for (const [index, change] of diff?.changes.entries() ?? []) {
      // A whole patch keeps its signs in the code.
      if (change === prop) marks.set(index + 1, span(diff?.signs[index] ?? " ", style));
    }
  }
  return marks;
}

function drawLine(gutter: Span[], line: Line, width: number): Line[] {
  const margin = widthOf(gutter);
  if (width - margin < NARROWEST_TEXT) return cut([...gutter, ...line], width);
  const continued = [spaces(margin - 2), span("↪ ", DIM)];
  return cutAtSpaces(line, width - margin).map((piece, index) => [
    ...(index === 0 ? gutter : continued),
    ...piece,
  ]);
}
