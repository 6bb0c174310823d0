import type { Label } from "@marquetry/core";

/** `@tag .mod .mod name` */
export interface Directive {
  /** As written. `@end` must repeat it in the same letter case. */
  tag: string;
  mods: string[];
  name?: Name;
}

export interface Name extends Label {
  quoted: boolean;
}

const TAG = /^@([\w-]+)/;
const MODIFIER = /[ \t]+\.([\w-]+)/y;
const NAME = /^(?:"([^"]*)"|'([^']*)'|([^\s.]\S*))$/;
const CLOSER = /^@end[ \t]+([\w-]+)(?:[ \t]+(?:"[^"]*"|'[^']*'|\S+))?$/;

/** The tag that a line starts with, whether or not the rest of it fits the grammar. */
export function leadingTag(text: string): string | undefined {
  return TAG.exec(text)?.[1];
}

/** Reads the run of ` .mod` at `start`. */
export function readModifiers(text: string, start: number): { mods: string[]; end: number } {
  const mods: string[] = [];
  let end = start;
  MODIFIER.lastIndex = start;
  for (let match = MODIFIER.exec(text); match; match = MODIFIER.exec(text)) {
    mods.push(match[1] ?? "");
    end = MODIFIER.lastIndex;
  }
  return { mods, end };
}

/** Reads a line that is a directive and nothing else. `start` is the line's offset in the source. */
export function readDirective(text: string, start: number): Directive | undefined {
  const tag = leadingTag(text);
  if (!tag) return undefined;
  const { mods, end } = readModifiers(text, tag.length + 1);
  const rest = text.slice(end).trimEnd();
  if (!rest) return { tag, mods };

  const written = rest.trimStart();
  const match = written === rest ? null : NAME.exec(written);
  if (!match) return undefined;
  const quoted = match[3] === undefined;
  const nameStart = start + end + rest.length - written.length + (quoted ? 1 : 0);
  const name = match[1] ?? match[2] ?? written;
  return name ? { tag, mods, name: { text: name, start: nameStart, quoted } } : { tag, mods };
}

/** The tag that an `@end tag` line closes. */
export function readCloser(text: string): string | undefined {
  return CLOSER.exec(text.trim())?.[1];
}

const BRACES = /\{([\w.! \t-]{1,200})\}/y;

/** Reads `{.class class !id}` at `start`. */
export function readBraces(
  text: string,
  start: number,
): { mods: string[]; id?: string; end: number } | undefined {
  BRACES.lastIndex = start;
  const words = BRACES.exec(text)?.[1]?.match(/!?[\w-]+/g);
  if (!words) return undefined;
  return {
    mods: words.filter((word) => !word.startsWith("!")),
    id: words.find((word) => word.startsWith("!"))?.slice(1),
    end: BRACES.lastIndex,
  };
}
