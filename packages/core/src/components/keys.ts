/** A plus where a key is due is the plus key, as in `Ctrl++`. */
const KEY = /\s*(\+|[^+]+)\s*\+?/g;

/** The keys that the text of a `kbd` names. */
export function keysIn(combination: string): string[] {
  return [...combination.trim().matchAll(KEY)].map(([, key = ""]) => key.trim());
}
