import type { Node } from "@marquetry/core";
import type { Target } from "../target/target.ts";

const PUNCTUATION = /[!-/:-@[-`{-~]/g;

export function entityOf(character: string): string {
  return character === "<" ? "&lt;" : `&#${character.codePointAt(0)};`;
}

/**
 * Escapes each of `characters`, and what the target's writers ask for.
 * In source text, as against a node's value, escapes and entities that are already there stay as they are.
 */
export function escapeText(text: string, characters: string, target: Target, isSource: boolean): string {
  const asked = new Set(
    target.escapes.flatMap((pattern) => [...text.matchAll(pattern)].map(({ index }) => index)),
  );
  const pattern = isSource ? /\\[!-/:-@[-`{-~]|&#?\w+;|[!-/:-@[-`{-~]/g : PUNCTUATION;
  return text.replace(pattern, (found, index: number) => {
    const character = found.length === 2 ? (found[1] as string) : found;
    const asEntity = character.length === 1 && target.style.entities?.includes(character) === true;
    if (found.length > 1) return asEntity ? entityOf(character) : found;
    const wouldEscape = found === "\\" && !/[\p{L}\p{N} ]/u.test(text[index + 1] ?? "");
    if (!characters.includes(found) && !asked.has(index) && !wouldEscape) return found;
    return asEntity ? entityOf(found) : `\\${found}`;
  });
}

/**
 * Finds few characters to escape: all the punctuation that there is, less each kind that turns out to be harmless.
 * Undefined if even escaping everything does not read back right.
 */
export function fewestEscapes(text: string, works: (characters: string) => boolean): string | undefined {
  if (works("")) return "";
  const kinds = [...new Set(text.match(PUNCTUATION))];
  const alone = kinds.find(works);
  if (alone !== undefined) return alone;
  let characters = kinds.join("");
  // Where `\(x\)` is math, escaping both parentheses is what goes wrong.
  if (!works(characters)) characters = characters.replace(/[)\]]/g, "");
  if (!works(characters)) return undefined;
  // Backwards, so that of a pair such as `[` and `]` the first stays escaped.
  for (const kind of kinds.toReversed()) {
    const fewer = characters.replace(kind, "");
    if (works(fewer)) characters = fewer;
  }
  return characters;
}

/**
 * The MDX tools that have directives take `:name[` for one, even where the bracket opens a link.
 * They show a bare `:name` as text, but leave it out of a heading's anchor.
 */
export function escapeDirectives(text: string, after: Node | undefined, isHeading = false): string {
  const isBeforeBracket = after?.type === "link" || after?.type === "footnoteReference";
  return text.replace(/\\.|:[\p{L}\p{N}][\p{L}\p{N}_-]*/gu, (found, index: number) => {
    const next = text[index + found.length] ?? (isBeforeBracket ? "[" : "");
    return found.startsWith(":") && (next === "[" || (isHeading && next !== ":")) ? `\\${found}` : found;
  });
}
