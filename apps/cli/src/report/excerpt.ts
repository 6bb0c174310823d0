import { printable } from "../terminal/printable.ts";

const LONGEST_EXCERPT = 100;
const CONTEXT_BEFORE = 40;

export interface Excerpt {
  text: string;
  /** How many terminal cells stand before the column. */
  indent: number;
  /** How many cells to underline from there: at least one. */
  width: number;
}

/** A source line made fit to show: a long one is clipped to the part around the column. */
export function excerptOf(line: string, column: number, endColumn = column): Excerpt {
  const at = Math.min(Math.max(column - 1, 0), line.length);
  const start = Math.max(0, Math.min(at - CONTEXT_BEFORE, line.length - LONGEST_EXCERPT));
  const end = start + LONGEST_EXCERPT;
  const before = printable(`${start > 0 ? "…" : ""}${line.slice(start, at)}`);
  const after = printable(`${line.slice(at, end)}${end < line.length ? "…" : ""}`);
  const marked = printable(line.slice(at, Math.min(Math.max(endColumn - 1, at), end)).trimEnd());
  return {
    text: `${before}${after}`,
    indent: Bun.stringWidth(before),
    width: Math.max(1, Bun.stringWidth(marked)),
  };
}
