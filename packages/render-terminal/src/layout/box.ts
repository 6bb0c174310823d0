import { widthOf } from "../text/cells.ts";
import { BREAK, DIM, type Line, type Span, type Style, spaces, span } from "../text/spans.ts";
import { wrap } from "../text/wrap.ts";
import { type Content, NARROWEST_TEXT } from "./flow.ts";

export interface Frame {
  /** Stands in the top border, or under it if it is too long. */
  title?: Span[];
  border?: Style;
}

const SIDES = "│  │".length;
const MARGIN = spaces(1);
const AROUND_TITLE = "╭─  ─╮".length;

/** A rounded box as wide as the width. */
export function box({ title = [], border = DIM }: Frame, width: number, content: Content): Line[] {
  const inner = width - SIDES;
  if (inner < NARROWEST_TEXT) return [...wrap(title, width), ...content(width)];
  const fits = fitsBorder(title, width);
  const lines = [...(fits ? [] : wrap(title, inner)), ...content(inner)];
  const side = span("│", border);
  return [
    topBorder(fits ? title : [], width, border),
    ...lines.map((line) => boxed(line, inner, side)),
    bottomBorder(width, border),
  ];
}

function boxed(line: Line, inner: number, side: Span): Line {
  // A picture leaves the cursor where it likes, and spaces would paint over it.
  if (line.some(({ graphic }) => graphic !== undefined)) return [side, MARGIN, ...line];
  return [side, MARGIN, ...line, spaces(Math.max(0, inner - widthOf(line)) + 1), side];
}

export function fitsBorder(title: Span[], width: number): boolean {
  return widthOf(title) <= width - AROUND_TITLE && !title.includes(BREAK);
}

export function topBorder(title: Span[], width: number, border: Style): Line {
  const cells = widthOf(title);
  if (cells === 0) return [span(`╭${dashes(width - 2)}╮`, border)];
  const rest = dashes(width - cells - AROUND_TITLE + 1);
  return [span("╭─", border), spaces(1), ...title, spaces(1), span(`${rest}╮`, border)];
}

export function bottomBorder(width: number, border: Style): Line {
  return [span(`╰${dashes(width - 2)}╯`, border)];
}

/** A box made taller, to end level with its neighbours. Other content is left as it is. */
export function stretched(lines: Line[], height: number): Line[] {
  const bottom = lines.at(-1) ?? [];
  const [border] = bottom;
  if (!border?.text.startsWith("╰")) return lines;
  const blank = boxed([], widthOf(bottom) - SIDES, span("│", border.style));
  return [...lines.slice(0, -1), ...new Array<Line>(height - lines.length).fill(blank), bottom];
}

export function dashes(count: number): string {
  return "─".repeat(Math.max(0, count));
}
