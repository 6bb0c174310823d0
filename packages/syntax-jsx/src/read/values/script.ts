import { skipStringOrComment } from "../expression.ts";

const OPENERS = "([{";
const CLOSERS = ")]}";

/**
 * The first offset from `start`, outside brackets, strings and comments, at which `stops` holds or the text
 * ends. -1 if a bracket stays open.
 */
export function findOutside(text: string, start: number, stops: (at: number) => boolean): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at] as string;
    if (depth <= 0 && stops(at)) return at;
    if (OPENERS.includes(character)) depth++;
    else if (CLOSERS.includes(character)) depth--;
    else if (text.startsWith("//", at) && /^\s?$/.test(text[at - 1] ?? "")) at = lineEndOf(text, at) - 1;
    else at = skipStringOrComment(text, at, text.length);
  }
  return depth <= 0 ? text.length : -1;
}

export function lineEndOf(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

/** Splits code at each `separator` that no bracket or string holds. */
export function splitOutside(text: string, separator: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length; ) {
    const found = findOutside(text, start, (at) => text[at] === separator);
    const end = found < 0 ? text.length : found;
    parts.push(text.slice(start, end).trim());
    start = end + 1;
  }
  return parts.filter((part) => part !== "");
}
