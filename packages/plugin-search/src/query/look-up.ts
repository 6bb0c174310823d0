import { headingTerm, isHeadingTerm, KEY_LENGTH, listsOf, shardOf } from "../format/files.ts";
import { decodePostings, type Posting } from "../format/postings.ts";
import { isOneTypoFrom, likenessTo, stemOf } from "../text/likeness.ts";
import { smallWordsOf } from "../text/small-words.ts";
import { isUnspaced, runsOf, tokenOf } from "../text/words.ts";
import type { IndexReader } from "./index-reader.ts";

/** A term of the index that answers a word of the query. */
export interface Match {
  term: string;
  /** How well, from 0 to 1. */
  likeness: number;
  postings: Posting[];
}

export interface Lookup {
  /** For each word of the query that counts. */
  words: Match[][];
  /** For each name that was typed with its signs, such as `server.proxy`. */
  wholes: Match[][];
  /** The sections whose heading is the query. */
  exact: Posting[];
}

const MOST_WORDS = 12;
/** Each guess at an unfinished or mistyped word may cost a shard. */
const MOST_GUESSES = 2;
const SHORTEST_TYPO = 4;

export async function lookUp(query: string, index: IndexReader): Promise<Lookup> {
  const tokens = runsOf(query).map(tokenOf);
  const all = tokens.flatMap(({ words }) => words);
  if (all.length === 0) return { words: [], wholes: [], exact: [] };
  const [own, english] = [smallWordsOf(index.scope.language), smallWordsOf("en")];
  const large = all.filter((word) => !own.has(word) && !english.has(word));
  const counted = [...new Set(large.length > 0 ? large : all)].slice(0, MOST_WORDS);
  const names = tokens.flatMap(({ wholes }) => wholes.slice(-1)).slice(0, MOST_WORDS);
  const heading = headingTerm(all);

  const [words, wholes, shard] = await Promise.all([
    Promise.all(counted.map((word) => matchesOf(word, word === all.at(-1), index))),
    Promise.all(names.map((name) => formsOf(name, false, index))),
    index.shardWith(heading),
  ]);
  await addJoined(counted, words, index);
  return { words, wholes, exact: decodePostings(shard.get(heading) ?? "") };
}

async function matchesOf(word: string, isLast: boolean, index: IndexReader): Promise<Match[]> {
  if (isUnspaced(word)) return formsOf(word, true, index);
  const matches = await formsOf(word, isLast, index);
  const isWord = matches.some(({ likeness }) => likeness > 0.8);
  const lists = listsOf(word, index.scope);
  const guess = async (
    from: number[],
    likeness: number,
    test: (listed: string) => boolean,
  ): Promise<void> => {
    const guesses = (await index.listed(from, test)).slice(0, MOST_GUESSES);
    for (const [place, forms] of (
      await Promise.all(guesses.map((one) => formsOf(one, false, index)))
    ).entries())
      for (const form of forms)
        if (form.likeness > 0.6) matches.push({ ...form, likeness: form.likeness * (likeness - place / 10) });
  };
  // The words that a short one starts lie in other shards.
  const isUnfinished = isLast && !matches.some(({ term }) => term === word);
  if (isUnfinished && (stemOf(word).length < KEY_LENGTH || matches.length === 0))
    await guess(lists.slice(0, 1), 0.5, (listed) => listed.startsWith(word));
  if (!isWord && word.length >= SHORTEST_TYPO && !/^\d+$/.test(word))
    await guess(lists, matches.length > 0 ? 0.4 : 0.8, (listed) => isOneTypoFrom(word, listed));
  // Where the word itself is nowhere, the best guess at it is as good as it.
  const best = Math.max(...matches.map(({ likeness }) => likeness));
  return matches.map((match) => ({ ...match, likeness: match.likeness / best }));
}

/** The word, its other forms and the words that it starts, as far as they are in its shard. */
async function formsOf(word: string, isLast: boolean, index: IndexReader): Promise<Match[]> {
  const likenessOf = likenessTo(word, isLast, index.scope.language);
  return [...(await index.shardWith(word))].flatMap(([term, postings]) => {
    const likeness = isHeadingTerm(term) ? 0 : likenessOf(term);
    return likeness > 0 ? { term, likeness, postings: decodePostings(postings) } : [];
  });
}

/** `front matter` also finds `frontmatter`, where that costs no other shard. */
async function addJoined(typed: string[], words: Match[][], index: IndexReader): Promise<void> {
  for (const [at, word] of typed.slice(0, -1).entries()) {
    const joined = word + typed[at + 1];
    if (shardOf(joined, index.scope) !== shardOf(word, index.scope)) continue;
    const matches = (await formsOf(joined, false, index)).filter(({ likeness }) => likeness > 0.8);
    for (const known of words.slice(at, at + 2)) known.push(...matches);
  }
}
