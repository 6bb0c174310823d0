import { cellsOf, graphemesOf, widthOf } from "./cells.ts";
import { BREAK, type Line, type Span } from "./spans.ts";

const IDEOGRAPH = "\\u3041-\\u30ff\\u3400-\\u9fff\\uf900-\\ufaff";
const OPENING = "「『（【《〈";
const CLOSING = "、。，．：；！？」』）】》〉ー々";
/** Chinese and Japanese have no spaces: a line may end at any character, but not between it and its marks. */
const PIECE = new RegExp(
  `( +)|([${OPENING}]{0,2}[${IDEOGRAPH}][${CLOSING}\\p{M}]*)|[^ ][^ ${OPENING}${IDEOGRAPH}]*`,
  "gu",
);
const CLINGS = new RegExp(`^[${CLOSING}.,;:!?)]`);
const LEADING_MARKS = /^[\p{M}\u200d]+/u;

/** What stays on one line if it can, and the space before it. */
interface Word {
  gap?: Span;
  spans: Span[];
}

/** Breaks running text between words. A word that is wider than a line is cut. */
export function wrap(spans: Span[], width: number): Line[] {
  const lines: Line[] = [];
  let line: Line = [];
  let used = 0;
  for (const { gap, spans: word } of wordsOf(spans)) {
    const cells = widthOf(word);
    const space = gap && line.length > 0 ? 1 : 0;
    if (word[0] === BREAK) {
      lines.push(line);
      line = [];
      used = 0;
    } else if (used + space + cells <= width) {
      if (gap && space) line.push(gap);
      for (const part of word) line.push(part);
      used += space + cells;
    } else {
      if (line.length > 0) lines.push(line);
      for (const piece of cut(word, width)) lines.push(piece);
      line = lines.pop() ?? [];
      used = widthOf(line);
    }
  }
  return line.length > 0 ? [...lines, line] : lines;
}

/** Breaks a line wherever it is full, and keeps its spaces. */
export function cut(spans: Span[], width: number): Line[] {
  if (widthOf(spans) <= width) return [spans];
  const lines: Line[] = [];
  let line: Line = [];
  let used = 0;
  for (const { text, style } of spans) {
    let piece = "";
    for (const grapheme of graphemesOf(text)) {
      const cells = cellsOf(grapheme);
      if (used > 0 && used + cells > width) {
        lines.push([...line, { text: piece, style }]);
        line = [];
        piece = "";
        used = 0;
      }
      piece += grapheme;
      used += cells;
    }
    line.push({ text: piece, style });
  }
  return [...lines, line];
}

/** Like `cut`, but after a space where that leaves the line at least half full. */
export function cutAtSpaces(spans: Span[], width: number): Line[] {
  if (widthOf(spans) <= width) return [spans];
  const words: Line[] = [[]];
  for (const { text, style } of spans) {
    for (const piece of text.split(/(?<= )/)) {
      words.at(-1)?.push({ text: piece, style });
      if (piece.endsWith(" ")) words.push([]);
    }
  }
  const lines: Line[] = [];
  let line: Line = [];
  for (const word of words) {
    const used = widthOf(line);
    const movesDown = used + widthOf(word) > width && used >= width / 2;
    if (movesDown) lines.push(line);
    for (const piece of cut(movesDown ? word : [...line, ...word], width)) lines.push(piece);
    line = lines.pop() ?? [];
  }
  return [...lines, line];
}

export function longestWordOf(spans: Span[]): number {
  return wordsOf(spans).reduce((longest, word) => Math.max(longest, widthOf(word.spans)), 0);
}

function wordsOf(spans: Span[]): Word[] {
  const words: Word[] = [];
  let gap: Span | undefined;
  let open: Word | undefined;
  let afterIdeograph = false;
  for (const one of spans) {
    if (one === BREAK) {
      words.push({ spans: [BREAK] });
      open = undefined;
      continue;
    }
    for (const [text, blank, ideograph] of one.text.matchAll(PIECE)) {
      if (blank) {
        gap = { text: " ", style: one.style };
        open = undefined;
        continue;
      }
      if (!open || ideograph || (afterIdeograph && !CLINGS.test(text))) {
        open = { gap, spans: [] };
        words.push(open);
        gap = undefined;
      }
      append(open.spans, { text, style: one.style });
      afterIdeograph = ideograph !== undefined;
    }
  }
  return words;
}

/** A mark is measured with the letter that it sits on, even if markup stood between them. */
function append(word: Span[], next: Span): void {
  const last = word.at(-1);
  if (last && LEADING_MARKS.test(next.text)) last.text += next.text;
  else word.push(next);
}
