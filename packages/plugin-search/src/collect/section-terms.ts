import { headingTerm } from "../format/files.ts";
import { TOP } from "../format/postings.ts";
import { isUnspaced, runsOf, tokenOf, wordsOf } from "../text/words.ts";

export interface SectionText {
  /** The top of a page may have two: the title, and a first heading that differs. */
  headings: string[];
  text: string;
  /** Words that count for more: the names in the section, and the headings above it. */
  stressed: string;
}

const USUAL_LENGTH = 120;
const STRESS = 2;
const KEPT_RUNS = 50_000;
const termsByRun = new Map<string, string[]>();

/** Calls `visit` once for each term of a section. Small words count only in its heading. */
export function eachTerm(
  { headings, text, stressed }: SectionText,
  small: Set<string>,
  visit: (term: string, strength: number, headingSize: number) => void,
): void {
  const counts = new Map<string, number>();
  const count = (runs: string[], weight: number): void => {
    for (const run of runs)
      for (const term of termsOf(run)) counts.set(term, (counts.get(term) ?? 0) + weight);
  };
  const runs = runsOf(text);
  count(runs, 1);
  count(runsOf(stressed), STRESS);
  const sizes = headingSizes(headings, small);
  for (const term of sizes.keys()) if (!counts.has(term)) counts.set(term, 0);

  // BM25's curve. The length goes in steps, so that a small edit leaves other words' postings as they are.
  const length = 2 ** Math.round(Math.log2(runs.length + USUAL_LENGTH / 4));
  const half = 1.4 * (0.5 + (0.5 * length) / USUAL_LENGTH);
  for (const [term, times] of counts) {
    const size = sizes.get(term) ?? 0;
    if (size || !small.has(term)) visit(term, Math.ceil((TOP * times) / (times + half)), size);
  }
}

function headingSizes(headings: string[], small: Set<string>): Map<string, number> {
  const sizes = new Map<string, number>();
  for (const heading of headings) {
    const words = wordsOf(heading);
    if (words.length === 0) continue;
    const size = Math.min(TOP, new Set(words.filter((word) => !small.has(word))).size || 1);
    for (const term of [headingTerm(words), ...runsOf(heading).flatMap(termsOf)])
      sizes.set(term, Math.min(size, sizes.get(term) ?? TOP));
  }
  return sizes;
}

function termsOf(run: string): string[] {
  let terms = termsByRun.get(run);
  if (terms) return terms;
  const { words, wholes } = tokenOf(run);
  // One character is found as the start of a pair, which the last of a run is not.
  const last = isUnspaced(run) ? [...(words.at(-1) ?? "")].slice(1) : [];
  terms = [...words, ...wholes, ...last];
  if (termsByRun.size >= KEPT_RUNS) termsByRun.clear();
  termsByRun.set(run, terms);
  return terms;
}
