import { isRecord } from "@marquetry/core/kit";
import { Unknown } from "@marquetry/sandbox";
import { type Data, dataOf } from "@marquetry/source-kit";

/** A configuration with what it `extends`. Tables are merged, and lists are joined. */
export function extended(value: unknown): unknown {
  const base = dataOf(value).extends;
  return isRecord(base) && !(base instanceof Unknown) ? merged(extended(base), value) : value;
}

function merged(base: unknown, own: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(own)) return [...base, ...own];
  if (!isRecord(base) || !isRecord(own) || [base, own].some((side) => side instanceof Unknown))
    return own ?? base;
  const keys = Object.keys({ ...base, ...own });
  return Object.fromEntries(keys.map((key) => [key, merged(base[key], own[key])]));
}

/** These are replaced whole, since a mix of two would be neither. */
const UNMIXED = new Set(["sidebar", "logo"]);

/**
 * Later tables win, at any depth. A key is read only when it is asked for, since that reports its unknowns, and
 * most settings are of no use to us.
 */
export function stacked(tables: Data[]): Data {
  const stack = {};
  for (const key of new Set(tables.flatMap(Object.keys))) {
    const get = (): unknown => {
      const values = tables.map((table) => table[key]).filter((value) => value !== undefined);
      const isMixed = values.length > 1 && isRecord(values.at(-1)) && !UNMIXED.has(key);
      return isMixed ? stacked(values.filter(isRecord)) : values.at(-1);
    };
    Object.defineProperty(stack, key, { enumerable: true, get });
  }
  return stack;
}
