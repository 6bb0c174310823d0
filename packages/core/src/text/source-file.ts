import type { Point, Position } from "../tree/nodes.ts";

const NEARBY_LINES = 4;
const RECENT_POINTS = 61;

/** A file's text as the parser sees it, with the way back to places in the text as it was given. */
export class SourceFile {
  readonly name: string | undefined;
  /** Without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
  readonly lineStarts: number[];
  readonly #originalLineStarts: number[];
  /** Points are most of a tree's size, so nodes that start or end at one place share one. */
  readonly #recentPoints: (Point | undefined)[] = new Array(RECENT_POINTS);
  #lastLine = 0;

  constructor(original: string, name: string | undefined) {
    const bom = original.startsWith("\uFEFF") ? 1 : 0;
    const hasReturns = original.includes("\r");
    const body = original.slice(bom);
    this.name = name;
    this.text = (hasReturns ? body.replace(/\r\n?/g, "\n") : body).replaceAll("\0", "\uFFFD");

    this.lineStarts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
      this.lineStarts.push(at + 1);
    }
    this.#originalLineStarts = this.lineStarts;
    if (hasReturns || bom) {
      this.#originalLineStarts = [bom];
      for (const end of original.matchAll(/\r\n?|\n/g))
        this.#originalLineStarts.push(end.index + end[0].length);
    }
  }

  /** The line, counted from 0, that holds an offset of `text`. */
  lineOf(offset: number): number {
    const starts = this.lineStarts;
    const last = this.#lastLine;
    let low = 0;
    let high = starts.length - 1;
    // A page is read from top to bottom, so the line is most often the last one asked for, or just below it.
    if ((starts[last] as number) <= offset) {
      low = last;
      if (last + NEARBY_LINES <= high && offset < (starts[last + NEARBY_LINES] as number))
        high = last + NEARBY_LINES - 1;
    }
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    this.#lastLine = low;
    return low;
  }

  point(offset: number): Point {
    const inside = Math.max(0, Math.min(offset, this.text.length));
    const line = this.lineOf(inside);
    const column = inside - (this.lineStarts[line] as number);
    const original = (this.#originalLineStarts[line] as number) + column;
    const recent = this.#recentPoints[original % RECENT_POINTS];
    if (recent?.offset === original && recent.line === line + 1) return recent;
    return this.#remember({ line: line + 1, column: column + 1, offset: original });
  }

  /** Lets the nodes that are about to be read share the points of their parent. */
  offer({ start, end }: Position): void {
    this.#remember(start);
    this.#remember(end);
  }

  #remember(point: Point): Point {
    this.#recentPoints[point.offset % RECENT_POINTS] = point;
    return point;
  }

  position(start: number, end: number): Position {
    return { start: this.point(start), end: this.point(Math.max(start, end)) };
  }
}
