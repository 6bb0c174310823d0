import type { InlineContext } from "@marquetry/core";
import { type Name, readBraces, readModifiers } from "./grammar.ts";

/** What follows the tag of a directive in a line of text. */
export interface InlineArgument {
  mods: string[];
  label: Name;
  end: number;
}

// Lengths are bounded, so that a flood of unclosed quotes or brackets is not rescanned.
const BRACKETED = /\[([^\]\n]{1,256})\]/y;
const LABEL = /[ \t]+(?:"([^"\n]{1,256})"|'([^'\n]{1,256})'|([^\s"'{][^\s{]{0,255}))/y;
const SENTENCE_PUNCTUATION = /(?<=[^+])[.,;:!?)]$/;

/** Reads `[Label]{.mod}`, ` .mod "Label"`, ` .mod Label` or ` "Label" {.mod}` at `start`. */
export function readInlineArgument(start: number, context: InlineContext): InlineArgument | undefined {
  const source = context.source.slice(0, context.end);
  const argument = source[start] === "[" ? readBracketed(source, start) : readSpaced(source, start);
  if (!argument || argument.mods.length > 0) return argument;
  const braces = readBraces(source, argument.end + (source[argument.end] === " " ? 1 : 0));
  return braces ? { ...argument, mods: braces.mods, end: braces.end } : argument;
}

function readBracketed(source: string, start: number): InlineArgument | undefined {
  BRACKETED.lastIndex = start;
  const text = BRACKETED.exec(source)?.[1];
  if (!text) return undefined;
  return { mods: [], label: { text, start: start + 1, quoted: true }, end: BRACKETED.lastIndex };
}

function readSpaced(source: string, start: number): InlineArgument | undefined {
  const { mods, end } = readModifiers(source, start);
  LABEL.lastIndex = end;
  const match = LABEL.exec(source);
  if (!match) return undefined;
  const [, double, single, bare] = match;
  const after = LABEL.lastIndex;
  if (bare === undefined) {
    const text = double ?? single ?? "";
    return { mods, label: { text, start: after - text.length - 1, quoted: true }, end: after };
  }
  const wordStart = after - bare.length;
  const text = withoutClosingEmphasis(bare.replace(SENTENCE_PUNCTUATION, ""));
  return { mods, label: { text, start: wordStart, quoted: false }, end: wordStart + text.length };
}

/** In `**press @kbd Ctrl+K**` the stars close the emphasis, while `Ctrl+*` names a key. */
function withoutClosingEmphasis(word: string): string {
  return word.replace(/(?<=[\p{L}\p{N}])[*_~]{1,3}$/u, "");
}
