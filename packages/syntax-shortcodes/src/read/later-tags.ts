import type { ReadContext } from "@marquetry/core";
import type { Tag } from "./tag.ts";

interface Uses {
  lastCloser: number;
  /** The starts of the openers whose next namesake is a closer. */
  closedNext: Set<number>;
  previous: number;
}

const TAG_START = /(?<!\\)\[=\s*(\/\s*)?([\w-]+)/g;

/** Whether any closer of the tag's name follows. Core decides which one ends its body. */
export function isClosedLater(tag: Tag, context: ReadContext): boolean {
  return (usesOf(tag, context)?.lastCloser ?? -1) > tag.start;
}

/** Whether the next tag of this name is a closer. */
export function isClosedNext(tag: Tag, context: ReadContext): boolean {
  return usesOf(tag, context)?.closedNext.has(tag.start) ?? false;
}

/** Each text is searched once, however many tags ask. */
function usesOf(tag: Tag, context: ReadContext): Uses | undefined {
  const indexes = context.memory("shortcodes:uses", () => new Map<string, Map<string, Uses>>());
  const index = indexes.get(context.source) ?? indexTags(context.source);
  indexes.set(context.source, index);
  return index.get(tag.name);
}

function indexTags(source: string): Map<string, Uses> {
  const index = new Map<string, Uses>();
  for (const { 1: slash, 2: name = "", index: start } of source.matchAll(TAG_START)) {
    const uses = index.get(name) ?? { lastCloser: -1, closedNext: new Set<number>(), previous: -1 };
    index.set(name, uses);
    if (slash) {
      uses.lastCloser = start;
      uses.closedNext.add(uses.previous);
    }
    uses.previous = start;
  }
  return index;
}
