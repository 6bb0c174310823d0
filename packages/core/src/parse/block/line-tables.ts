import type { SourceFile } from "../../text/source-file.ts";

const SPACE = 0x20;
const TAB = 0x09;

/** markdown-it's names for each line's start, end, indentation in characters and in columns, and prefix. */
interface LineTables {
  bMarks: number[];
  eMarks: number[];
  tShift: number[];
  sCount: number[];
  bsCount: number[];
  lineMax: number;
}

/** What markdown-it finds by looking at every character, made from the line starts that are already known. */
export function lineTables({ text, lineStarts }: SourceFile): LineTables {
  const bMarks = lineStarts.slice();
  const eMarks = lineStarts.slice();
  const tShift = lineStarts.slice();
  const sCount = lineStarts.slice();
  const last = lineStarts.length - 1;
  let lineMax = 0;
  for (let line = 0; line <= last; line++) {
    const start = lineStarts[line] as number;
    const end = line < last ? (lineStarts[line + 1] as number) - 1 : text.length;
    let at = start;
    let column = 0;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code !== SPACE && code !== TAB) break;
      column += code === TAB ? 4 - (column % 4) : 1;
    }
    eMarks[line] = end;
    tShift[line] = at - start;
    sCount[line] = column;
    // Blanks after the last line end are no line.
    if (at < text.length) lineMax++;
  }

  // An empty line stands after the last, so that rules may look one line ahead.
  bMarks[lineMax] = text.length;
  eMarks[lineMax] = text.length;
  tShift[lineMax] = 0;
  sCount[lineMax] = 0;
  return { bMarks, eMarks, tShift, sCount, bsCount: bMarks.slice().fill(0), lineMax };
}
