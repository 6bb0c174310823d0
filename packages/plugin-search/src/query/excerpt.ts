import { fold, isUnspaced, runPattern, tokenOf } from "../text/words.ts";

type Span = [start: number, end: number];

const LENGTH = 160;
const LEAD = 40;

/** A text in parts, of which every second one is among the terms. */
export function marked(text: string, terms: Set<string>): string[] {
  return partsOf(text, spansIn(text, terms), [0, text.length]);
}

/** The same for the stretch of a text that has the most different terms. */
export function excerptOf(text: string, terms: Set<string>): string[] {
  const spans = spansIn(text, terms);
  let [first, most] = [0, 0];
  for (const [at, [start]] of spans.entries()) {
    const near = spans.slice(at, at + 20).filter(([, end]) => end <= start + LENGTH - LEAD);
    const { size } = new Set(near.map((span) => text.slice(...span).toLowerCase()));
    if (size > most) [first, most] = [start, size];
  }
  const start = first <= LEAD ? 0 : breakAfter(text, first - LEAD);
  const end = breakAfter(text, start + LENGTH);
  const parts = partsOf(text, spans, [start, end]);
  if (start > 0) parts[0] = `… ${parts[0]}`;
  if (end < text.length) parts.push(`${parts.pop()?.trimEnd()} …`);
  return parts;
}

/** After a space if one is near, and never inside a character. */
function breakAfter(text: string, at: number): number {
  const space = text.slice(at, at + LEAD / 2).indexOf(" ");
  if (space >= 0) return at + space + 1;
  return Math.min(text.length, /[\udc00-\udfff]/.test(text.charAt(at)) ? at + 1 : at);
}

function spansIn(text: string, terms: Set<string>): Span[] {
  const spans: Span[] = [];
  const add = (start: number, end: number): void => {
    const last = spans.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else spans.push([start, end]);
  };
  for (const { 0: run, index } of text.matchAll(runPattern(text))) {
    if (isUnspaced(run)) {
      for (let at = 0; at < run.length; at += 1)
        for (const piece of [run.slice(at, at + 2), run.charAt(at)])
          if (terms.has(piece)) add(index + at, index + at + piece.length);
      continue;
    }
    const { words, wholes } = tokenOf(run);
    const folded = fold(run);
    const found = words.filter((word) => terms.has(word));
    if (wholes.some((whole) => terms.has(whole)) || (found.length > 0 && folded.length !== run.length))
      add(index, index + run.length);
    else
      for (const word of found) add(index + folded.indexOf(word), index + folded.indexOf(word) + word.length);
  }
  return spans;
}

function partsOf(text: string, spans: Span[], [from, to]: Span): string[] {
  const cuts = [from, ...spans.filter(([start, end]) => start >= from && end <= to).flat()];
  return cuts.map((cut, at) => text.slice(cut, cuts[at + 1] ?? to));
}
