import { SandboxError } from "./sandbox-error.ts";
import { Unknown } from "./unknown.ts";

export interface Listeners {
  /** An unknown was read. `path` has the keys that lead to it, without the positions in lists. */
  onGap(path: string[], unknown: Unknown): void;
  /** A function failed. It gives undefined, and is not run again. */
  onFailure(error: SandboxError): void;
}

/**
 * A sandbox's value without its unknowns: such a member is undefined, and a list or a table lacks such items.
 * Each is told when it is read, so a program's unknowns matter only where somebody wanted them.
 */
export function knownPart(value: unknown, listeners: Listeners, path: string[] = []): unknown {
  if (value instanceof Unknown) return void listeners.onGap(path, value);
  if (typeof value === "function")
    return guarded((args) => knownPart(value(...args), listeners, path), listeners);
  if (Array.isArray(value)) {
    return value.map((item) => knownPart(item, listeners, path)).filter((item) => item !== undefined);
  }
  if (typeof value !== "object" || value === null || value instanceof Date || value instanceof RegExp) {
    return value;
  }
  const table = {};
  for (const [key, member] of Object.entries(value)) {
    if (key === SPREAD) knownPart(member, listeners, path);
    else defineOnFirstRead(table, key, () => knownPart(member, listeners, [...path, key]));
  }
  return table;
}

/** A function that never ends would otherwise use up its steps once for each page. */
function guarded(call: (args: unknown[]) => unknown, { onFailure }: Listeners) {
  let failed = false;
  return (...args: unknown[]): unknown => {
    try {
      return failed ? undefined : call(args);
    } catch (error) {
      if (!(error instanceof SandboxError)) throw error;
      failed = true;
      return void onFailure(error);
    }
  };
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
