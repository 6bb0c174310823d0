import type { PageRecord } from "../collect/page-record.ts";
import { hashOf } from "../format/files.ts";

export interface IndexedPage {
  /** What stands before its sections in a term's postings. */
  mark: string;
  record: PageRecord;
}

const SPACE = 32;

/**
 * Each term with its postings from all pages, sorted by term. This runs on every rebuild, over some hundred
 * terms a page, so it makes no string for each: it measures first, and then copies into one buffer.
 */
export function joinPostings(pages: IndexedPage[]): [term: string, postings: string][] {
  const table = new TermTable();
  const sizes: number[] = [];
  const idsByPage = pages.map(({ mark, record: { terms, postings } }) => {
    const ids = table.idsOf(terms);
    let at = 0;
    for (const id of ids) {
      const start = at;
      while (postings.charCodeAt(at++) > SPACE);
      sizes[id] = (sizes[id] ?? 0) + mark.length + at - 1 - start;
    }
    return ids;
  });

  let total = 0;
  const ends = Int32Array.from(sizes, (size) => {
    total += size;
    return total - size;
  });
  const bytes = Buffer.alloc(total);
  for (const [index, page] of pages.entries()) copyPostings(page, idsByPage[index] ?? [], bytes, ends);
  const text = bytes.toString("latin1");
  return table.terms
    .map((term, id): [string, string] => [term, text.slice(ends[id - 1] ?? 0, ends[id])])
    .sort((left, right) => (left[0] < right[0] ? -1 : 1));
}

function copyPostings(
  { mark, record: { postings } }: IndexedPage,
  ids: number[],
  to: Buffer,
  ends: Int32Array,
) {
  let from = 0;
  for (const id of ids) {
    let end = ends[id] ?? 0;
    for (let at = 0; at < mark.length; at += 1) to[end++] = mark.charCodeAt(at);
    while (postings.charCodeAt(from) > SPACE) to[end++] = postings.charCodeAt(from++);
    from += 1;
    ends[id] = end;
  }
}

/** Numbers terms in the order in which they are met. */
class TermTable {
  readonly terms: string[] = [];
  private readonly byHash = new Map<number, number>();

  idsOf(terms: string): number[] {
    const ids: number[] = [];
    for (let start = 0, end = 0; end < terms.length; end += 1) {
      if (terms.charCodeAt(end) !== SPACE) continue;
      ids.push(this.idOf(terms, start, end));
      start = end + 1;
    }
    return ids;
  }

  private idOf(text: string, start: number, end: number): number {
    // Of two terms with one hash, the later takes the next free number.
    for (let hash = hashOf(text, start, end) >>> 2; ; hash += 1) {
      const id = this.byHash.get(hash);
      if (id === undefined) {
        this.byHash.set(hash, this.terms.length);
        return this.terms.push(text.slice(start, end)) - 1;
      }
      const term = this.terms[id];
      if (term?.length === end - start && text.startsWith(term, start)) return id;
    }
  }
}
