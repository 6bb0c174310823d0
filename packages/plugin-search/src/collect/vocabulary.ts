import { isUnspaced, tokenOf } from "../text/words.ts";

/** A term with its tallies, which are empty between pages. To keep them here saves a lookup for each word. */
export interface Term {
  text: string;
  count: number;
  headingSize: number;
  postings: string;
}

const KEPT_RUNS = 100_000;

/** Splits each run of text once, however many pages have it. */
export class Vocabulary {
  private readonly byRun = new Map<string, Term[]>();
  private readonly byText = new Map<string, Term>();

  get isFull(): boolean {
    return this.byRun.size >= KEPT_RUNS;
  }

  termsOf(run: string): Term[] {
    return this.byRun.get(run) ?? this.split(run);
  }

  termOf(text: string): Term {
    const term = this.byText.get(text) ?? { text, count: 0, headingSize: 0, postings: "" };
    this.byText.set(text, term);
    return term;
  }

  private split(run: string): Term[] {
    const { words, wholes } = tokenOf(run);
    // One character is found as the start of a pair, which the last of a run is not.
    const last = isUnspaced(run) ? [...(words.at(-1) ?? "")].slice(1) : [];
    const terms = words.concat(wholes, last).map((text) => this.termOf(text));
    this.byRun.set(run, terms);
    return terms;
  }
}
