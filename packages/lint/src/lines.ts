import type { Point } from "@marquetry/core";

export interface Line {
  /** Without its line end. */
  text: string;
  start: number;
  end: number;
}

/** A page's source by line, with the offsets that positions and edits use. */
export class Lines {
  readonly all: Line[] = [];

  constructor(source: string) {
    let start = source.startsWith("\uFEFF") ? 1 : 0;
    for (const lineEnd of source.matchAll(/\r\n?|\n|$/g)) {
      this.all.push({ text: source.slice(start, lineEnd.index), start, end: lineEnd.index });
      start = lineEnd.index + lineEnd[0].length;
    }
  }

  /** Lines count from 1. */
  at(line: number): Line | undefined {
    return this.all[line - 1];
  }

  point(offset: number): Point {
    let low = 0;
    let high = this.all.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.all[middle] as Line).start <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(0, offset - (this.all[low] as Line).start) + 1, offset };
  }
}
