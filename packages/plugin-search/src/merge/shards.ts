import {
  isHeadingTerm,
  isSerial,
  listFile,
  listsOf,
  type Scope,
  shardFile,
  shardOf,
} from "../format/files.ts";
import { isUnspaced } from "../text/words.ts";
import { type IndexedPage, joinPostings } from "./join-postings.ts";

const SHARD_LENGTH = 8000;
const LIST_LENGTH = 8000;
const MOST_SHARDS = 1024;
const MOST_LISTS = 64;

/** Joins the pages' postings by term, and writes them with the lists of words. */
export function writeShards(
  pages: IndexedPage[],
  { folder, language }: Pick<Scope, "folder" | "language">,
  write: (path: string, text: string) => void,
): Scope {
  const terms = joinPostings(pages);
  const words = terms.filter(([term]) => !isHeadingTerm(term) && !isSerial(term) && !isUnspaced(term));
  const length = terms.reduce((sum, [term, postings]) => sum + term.length + postings.length, 0);
  const shards = countFor(length / SHARD_LENGTH, MOST_SHARDS);
  const lists = countFor((words.length * 20) / LIST_LENGTH, MOST_LISTS);
  const scope = { folder, language, pages: pages.length, shards, lists };

  const shardLines = Array.from({ length: shards }, (): string[] => []);
  for (const [term, postings] of terms) shardLines[shardOf(term, scope)]?.push(`${term} ${postings}`);
  for (const [shard, lines] of shardLines.entries()) write(shardFile(scope, shard), lines.join("\n"));

  const listLines = Array.from({ length: lists }, (): string[] => []);
  for (const [word, postings] of words) {
    // How common it is, in steps so wide that an edit seldom changes a list.
    const line = Math.min(9, Math.floor(Math.log2(postings.length) / 2)) + word;
    for (const list of new Set(listsOf(word, scope))) listLines[list]?.push(line);
  }
  for (const [list, lines] of listLines.entries()) write(listFile(scope, list), lines.join("\n"));
  return scope;
}

/** A power of two, so that terms keep their files until the site has doubled. */
function countFor(wanted: number, most: number): number {
  return Math.min(most, 2 ** Math.ceil(Math.log2(Math.max(1, wanted))));
}
