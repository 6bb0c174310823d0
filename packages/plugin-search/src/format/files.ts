import { stemOf } from "../text/likeness.ts";
import { isUnspaced } from "../text/words.ts";

export const MANIFEST = "index.json";
/** A section's number, divided by this, is that of the file with its text. */
export const SECTIONS_A_FILE = 16;
/** Words with the same first letters, this many, are in one shard. */
export const KEY_LENGTH = 4;

export interface Manifest {
  scopes: Scope[];
  /** A reader searches the scope of the longest of these URLs with which their page's starts. */
  places: Record<string, number>;
}

/** The index of what the readers of one edition search. */
export interface Scope {
  folder: string;
  language: string;
  pages: number;
  shards: number;
  /** How many files the list of words is in. */
  lists: number;
}

export type StoredSection = [anchor: string, heading: string, text: string];
export type TextFile = [url: string, trail: string[], sections: StoredSection[]];

/** FNV-1a, with its high bits folded in, since the low ones choose files. */
export function hashOf(text: string, start = 0, end = text.length): number {
  let hash = 0x811c9dc5;
  for (let at = start; at < end; at += 1) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** The term for a whole heading. It lies in the shard of its longest word, which a query fetches anyway. */
export function headingTerm(words: string[]): string {
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best), "");
  return `${longest}=${(hashOf(words.join(" ")) % 36 ** 4).toString(36)}`;
}

export const isHeadingTerm = (term: string): boolean => term.includes("=");

/** Ids and version numbers, of which a site may have thousands that start alike. They are found only whole. */
export const isSerial = (word: string): boolean => /\d{3}/.test(word);

export function shardOf(term: string, { shards }: Scope): number {
  const word = isHeadingTerm(term) ? term.slice(0, term.indexOf("=")) : term;
  if (isSerial(word)) return hashOf(word) % shards;
  if (isUnspaced(word)) return hashOf(word.charAt(0)) % shards;
  // No ending reaches into the first letters of a long word.
  return hashOf((word.length > KEY_LENGTH + 5 ? word : stemOf(word)).slice(0, KEY_LENGTH)) % shards;
}

/** A word is listed by its start and by its end, since one typo leaves one of them whole. */
export function listsOf(word: string, { lists }: Scope): [byStart: number, byEnd: number] {
  return [hashOf(word.charAt(0)) % lists, hashOf(word.slice(-2)) % lists];
}

// A name holds the count, so that a browser with an old manifest fails and does not quietly miss words.
export const shardFile = (scope: Scope, shard: number): string =>
  `${scope.folder}terms-${scope.shards}-${shard}.txt`;
export const listFile = (scope: Scope, list: number): string =>
  `${scope.folder}words-${scope.lists}-${list}.txt`;
export const textFile = (page: number, part: number): string => `text/${page.toString(36)}-${part}.json`;

export function scopeAt(url: string, places: Manifest["places"]): number {
  for (let end = url.length; end > 0; end -= 1) {
    const scope = places[url.slice(0, end)];
    if (scope !== undefined) return scope;
  }
  return 0;
}
