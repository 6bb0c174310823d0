/**
 * For rules that scan a line: the offset past the code span at `start`, or past its backticks if none closes
 * it.
 */
export function codeSpanEnd(text: string, start: number): number {
  const runEnd = (from: number): number => {
    let end = from;
    while (text[end] === "`") end++;
    return end;
  };
  const opened = runEnd(start);
  for (let at = text.indexOf("`", opened); at >= 0; at = text.indexOf("`", runEnd(at))) {
    if (runEnd(at) - at === opened - start) return runEnd(at);
  }
  return opened;
}
