/**
 * For each line of a rewritten text, the line of the written one that it comes from. A line that is unchanged is
 * found again, and any other is taken to follow the line before it.
 */
export function sourceLinesOf(written: string, rewritten: string): (line: number) => number {
  const [before, after] = [written.split("\n"), rewritten.split("\n")];
  const places = new Map(before.map((text): [string, number[]] => [text, []]));
  for (const [index, text] of before.entries()) places.get(text)?.push(index);
  let last = -1;
  const lines = after.map((text, index) => {
    const same = places.get(text) ?? [];
    if (before.length === after.length && text === before[index]) last = index;
    else if (text.trim() === "") last = firstFrom(same, last + 1) ?? last;
    else last = firstFrom(same, last + 1) ?? same.at(-1) ?? Math.min(last + 1, before.length - 1);
    return Math.max(last, 0) + 1;
  });
  return (line) => lines[line - 1] ?? before.length;
}

function firstFrom(sorted: number[], least: number): number | undefined {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) < least) low = middle + 1;
    else high = middle;
  }
  return sorted[low];
}

interface Place {
  file: string;
  line: number;
  endLine?: number;
  endColumn?: number;
}

/** Moves the places that are in `file` to the lines that its author wrote. */
export function moveToSource(places: Place[], file: string, lineOf: (line: number) => number): void {
  for (const place of places) {
    if (place.file !== file) continue;
    const line = lineOf(place.line);
    if (place.endLine !== undefined) place.endLine += line - place.line;
    place.line = line;
  }
}
