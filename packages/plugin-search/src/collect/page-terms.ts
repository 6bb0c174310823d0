import { headingTerm } from "../format/files.ts";
import { encodeSection, TOP } from "../format/postings.ts";
import { runsOf, wordsOf } from "../text/words.ts";
import { type Term, Vocabulary } from "./vocabulary.ts";

export interface SectionText {
  number: number;
  /** The top of a page may have two: the title, and a first heading that differs. */
  headings: string[];
  text: string;
  /** Words that count for more: the names in the section, and the headings above it. */
  stressed: string;
}

const USUAL_LENGTH = 120;
const STRESS = 2;
/** An address does not tell of HTTPS. */
const SCHEME = /https?:\/\//g;
let vocabulary = new Vocabulary();

/** A page's terms and their postings, with a space after each. Small words count only in headings. */
export function postingsOf(sections: SectionText[], small: Set<string>): { terms: string; postings: string } {
  if (vocabulary.isFull) vocabulary = new Vocabulary();
  const ofPage: Term[] = [];
  for (const section of sections) {
    const { terms, length } = tally(section, small);
    // BM25's curve. The length goes in steps, so that a small edit leaves other words' postings as they are.
    const half = 0.7 * (1 + 2 ** Math.round(Math.log2(length + USUAL_LENGTH / 4)) / USUAL_LENGTH);
    for (const term of terms) {
      const { count, headingSize } = term;
      term.count = term.headingSize = 0;
      if (!headingSize && small.has(term.text)) continue;
      if (!term.postings) ofPage.push(term);
      term.postings += encodeSection(section.number, Math.ceil((TOP * count) / (count + half)), headingSize);
    }
  }
  let [terms, postings] = ["", ""];
  for (const term of ofPage) {
    terms += `${term.text} `;
    postings += `${term.postings} `;
    term.postings = "";
  }
  return { terms, postings };
}

function tally(
  { headings, text, stressed }: SectionText,
  small: Set<string>,
): { terms: Term[]; length: number } {
  const terms: Term[] = [];
  function count(runs: string[], weight: number): void {
    for (const run of runs) {
      for (const term of vocabulary.termsOf(run)) {
        if (term.count === 0) terms.push(term);
        term.count += weight;
      }
    }
  }
  const runs = runsOf(text.replace(SCHEME, ""));
  count(runs, 1);
  count(runsOf(stressed), STRESS);
  for (const heading of headings) {
    const words = wordsOf(heading);
    if (words.length === 0) continue;
    const size = Math.min(TOP, new Set(words.filter((word) => !small.has(word))).size || 1);
    const ofRuns = runsOf(heading).flatMap((run) => vocabulary.termsOf(run));
    for (const term of [vocabulary.termOf(headingTerm(words)), ...ofRuns]) {
      if (term.count === 0 && term.headingSize === 0) terms.push(term);
      term.headingSize = Math.min(size, term.headingSize || TOP);
    }
  }
  return { terms, length: runs.length };
}
