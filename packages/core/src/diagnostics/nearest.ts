import { closest, distance } from "fastest-levenshtein";

const LONGEST_NAME = 64;

/** The known name closest to a misspelt one. With `onlyClose`, undefined unless it looks like a typo. */
export function nearest(name: string, known: Iterable<string>, onlyClose = true): string | undefined {
  const candidates = [...known];
  if (candidates.length === 0) return undefined;
  const wanted = name.slice(0, LONGEST_NAME).toLowerCase();
  const lowered = candidates.map((candidate) => candidate.toLowerCase());
  const best = closest(wanted, lowered);
  if (onlyClose && distance(wanted, best) > Math.max(2, wanted.length / 3)) return undefined;
  return candidates[lowered.indexOf(best)];
}
