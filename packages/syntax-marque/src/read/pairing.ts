import type { Line, ReadContext } from "@marquetry/core";
import { leadingTag, readCloser, readDirective } from "./grammar.ts";

/** Whether an `@end` further down belongs to this line. The file is scanned once, when first asked. */
export function hasCloser(line: Line, context: ReadContext): boolean {
  const key = `marque:closed:${context.file}`;
  return context.memory(key, () => closedOpeners(context.source)).has(line.start);
}

// Only lines that start with `@` or a code fence, after any quote and list markers, matter here.
const MARKER_LINE = /^((?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){0,256})(@|`{3,}|~{3,})([^\n]*)/gm;

interface Waiting {
  directives: number[];
  /** Lines such as `@card Two words`. They take an `@end` only when no directive wants it. */
  nearMisses: number[];
}

function closedOpeners(source: string): Set<number> {
  const closed = new Set<number>();
  const waitingByTag = new Map<string, Waiting>();
  let fence: string | undefined;

  for (const { 1: prefix = "", 2: sign = "", 3: rest = "", index } of source.matchAll(MARKER_LINE)) {
    if (fence) {
      if (sign.startsWith(fence) && !rest.trim()) fence = undefined;
    } else if (sign === "@") {
      pair(sign + rest, index + prefix.length);
    } else if (sign.startsWith("~") || !rest.includes("`")) {
      fence = sign;
    }
  }
  return closed;

  function pair(text: string, offset: number): void {
    const closes = readCloser(text);
    const tag = closes ?? leadingTag(text);
    if (!tag) return;
    const waiting = waitingByTag.get(tag) ?? { directives: [], nearMisses: [] };
    waitingByTag.set(tag, waiting);
    if (closes) {
      const opener = waiting.directives.pop() ?? waiting.nearMisses.pop();
      if (opener !== undefined) closed.add(opener);
    } else {
      (readDirective(text, offset) ? waiting.directives : waiting.nearMisses).push(offset);
    }
  }
}
