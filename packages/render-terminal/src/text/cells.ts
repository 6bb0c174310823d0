import libraries from "../libraries.cts";
import type { Line } from "./spans.ts";

const ONE_CELL_EACH = /^[ -~\u00a0-\u02ff\u2010-\u2027\u2190-\u21ff\u2500-\u25fc]*$/;
/** Characters that join a neighbour or take no cell. Only text with these needs the slow libraries. */
const CLUSTERING =
  /[\p{M}\p{Cf}\p{DI}\p{RI}\p{EMod}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/u;

let segmenter: Intl.Segmenter | undefined;
let codePointWidth: ((codePoint: number) => number) | undefined;
let clusterWidth: ((text: string) => number) | undefined;

/** How many cells of a terminal the text takes. */
export function cellsOf(text: string): number {
  // Nested boxes measure their borders and margins again at each level.
  if (text === " " || text === "│") return 1;
  if (ONE_CELL_EACH.test(text)) return text.length;
  if (CLUSTERING.test(text)) {
    clusterWidth ??= libraries.clusterWidths().default;
    return clusterWidth(text);
  }
  codePointWidth ??= libraries.codePointWidths().eastAsianWidth;
  let cells = 0;
  for (const character of text) cells += codePointWidth(character.codePointAt(0) ?? 0);
  return cells;
}

export function widthOf(line: Line): number {
  return line.reduce((cells, { text }) => cells + cellsOf(text), 0);
}

export function widestOf(lines: Line[]): number {
  return lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0);
}

/** The characters as a reader counts them, which a line end must not split. */
export function graphemesOf(text: string): string[] {
  if (!CLUSTERING.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
