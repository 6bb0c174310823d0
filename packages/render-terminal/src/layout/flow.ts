import { widestOf, widthOf } from "../text/cells.ts";
import { type Line, type Span, spaces } from "../text/spans.ts";
import { cut } from "../text/wrap.ts";

/** Draws something into a width. Each is called once, or nesting would multiply the work. */
export type Content = (width: number) => Line[];

/** Margins and borders give way before text gets narrower than this. */
export const NARROWEST_TEXT = 10;

/** The parts that are not empty, with a blank line between them. */
export function stack(parts: Line[][]): Line[] {
  return parts.filter((part) => part.length > 0).flatMap((part, index) => (index > 0 ? [[], ...part] : part));
}

/** Content beside a marker. `rail` stands under the marker, and is no wider. */
export function hang(marker: Span[], width: number, content: Content, rail: Span[] = []): Line[] {
  const margin = widthOf(marker);
  if (width - margin < NARROWEST_TEXT) {
    const isMargin = marker === rail || marker.every(({ text }) => text.trim() === "");
    return [...(isMargin ? [] : cut(marker, width)), ...content(width)];
  }
  const [first = [], ...rest] = content(width - margin);
  const under = padded(rail, margin);
  return [[...marker, ...first], ...rest.map((line) => [...under, ...line])];
}

export function indent(cells: number, width: number, content: Content): Line[] {
  if (width - cells < NARROWEST_TEXT) return content(width);
  return content(width - cells).map((line) => [spaces(cells), ...line]);
}

/** Fills a line to the width. */
export function padded(line: Line, width: number, align?: unknown): Line {
  const spare = width - widthOf(line);
  const before = marginFor(spare, align);
  return [spaces(before), ...line, spaces(spare - before)];
}

/** Moves lines as one piece, so that a list or a table keeps its shape. */
export function aligned(lines: Line[], width: number, align: unknown): Line[] {
  if (align !== "center" && align !== "right") return lines;
  const margin = spaces(marginFor(width - widestOf(lines), align));
  return lines.map((line) => [margin, ...line]);
}

function marginFor(spare: number, align: unknown): number {
  if (align === "center") return Math.floor(spare / 2);
  return align === "right" ? spare : 0;
}
