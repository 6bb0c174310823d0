import { distance } from "fastest-levenshtein";

const LONGEST_NAME = 64;

/** The known name closest to a misspelt one. With `onlyClose`, undefined unless it looks like a typo. */
export function nearest(name: string, known: Iterable<string>, onlyClose = true): string | undefined {
  const wanted = name.slice(0, LONGEST_NAME).toLowerCase();
  let best: string | undefined;
  let least = onlyClose ? Math.floor(Math.max(2, wanted.length / 3)) + 1 : Number.POSITIVE_INFINITY;
  for (const candidate of known) {
    // Each letter more or less costs one.
    if (Math.abs(candidate.length - wanted.length) >= least) continue;
    const lowered = candidate.toLowerCase();
    let cost = distance(wanted, lowered);
    // Two swapped letters are one slip of the fingers, not two.
    if (cost === 2 && sortLetters(wanted) === sortLetters(lowered)) cost = 1;
    if (cost >= least) continue;
    best = candidate;
    least = cost;
  }
  return best;
}

function sortLetters(word: string): string {
  return [...word].sort().join("");
}
