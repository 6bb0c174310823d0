// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds styles and links
const ESCAPE = /(\x1b\[[\d;:]*m|\x1b\]8;.*?(?:\x07|\x1b\\))/;

export function widthOf(line: string): number {
  return Bun.stringWidth(line);
}

export function plain(line: string): string {
  return Bun.stripANSI(line);
}

/** Cuts a line that is too long, and says so with an ellipsis. */
export function clipped(line: string, columns: number): string {
  if (widthOf(line) <= columns) return line;
  return columns < 1 ? "" : `${Bun.sliceAnsi(line, 0, columns - 1)}…`;
}

/** Shows the matches in a styled line in reverse video. */
export function withMatchesMarked(line: string, pattern: RegExp): string {
  const pieces = line.split(ESCAPE);
  const isText = (index: number): boolean => index % 2 === 0;
  const text = pieces.filter((_, index) => isText(index)).join("");
  const ranges = [...text.matchAll(pattern)].map(
    ({ index, 0: match }) => [index, index + match.length] as const,
  );
  let offset = 0;
  const marked = pieces.map((piece, index) => {
    if (!isText(index)) return piece;
    let result = piece;
    for (const [start, end] of ranges.toReversed()) {
      const from = Math.max(0, start - offset);
      const to = Math.min(piece.length, end - offset);
      if (from < to)
        result = `${result.slice(0, from)}\x1b[7m${result.slice(from, to)}\x1b[27m${result.slice(to)}`;
    }
    offset += piece.length;
    return result;
  });
  return marked.join("");
}
