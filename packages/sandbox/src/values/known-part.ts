import { Unknown } from "./unknown.ts";

/** A value that was asked for, and is unknown. */
export interface Gap {
  /** The keys that lead to it, without the positions in lists. */
  path: string[];
  unknown: Unknown;
}

/**
 * A sandbox's value without its unknowns: such a member is undefined, and a list or a table lacks such items.
 * `onGap` hears of each when it is read, so a program's unknowns matter only where somebody wanted them.
 */
export function knownPart(value: unknown, onGap: (gap: Gap) => void, path: string[] = []): unknown {
  if (value instanceof Unknown) {
    onGap({ path, unknown: value });
    return undefined;
  }
  if (typeof value === "function") return (...args: unknown[]) => knownPart(value(...args), onGap, path);
  if (Array.isArray(value)) {
    return value.map((item) => knownPart(item, onGap, path)).filter((item) => item !== undefined);
  }
  if (typeof value !== "object" || value === null || value instanceof Date || value instanceof RegExp) {
    return value;
  }
  const table = {};
  for (const [key, member] of Object.entries(value)) {
    if (key === SPREAD) knownPart(member, onGap, path);
    else defineOnFirstRead(table, key, () => knownPart(member, onGap, [...path, key]));
  }
  return table;
}

/** The key under which a table holds what was spread into it, or had a key that is unknown. */
export const SPREAD = "...";

function defineOnFirstRead(table: object, key: string, read: () => unknown): void {
  let known: { value: unknown } | undefined;
  const get = (): unknown => {
    known ??= { value: read() };
    return known.value;
  };
  Object.defineProperty(table, key, { enumerable: true, get });
}
