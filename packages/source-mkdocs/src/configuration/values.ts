import { scalarText } from "@marquetry/core/kit";
import { type Data, dataOf } from "@marquetry/source-kit";

/** MkDocs reads YAML 1.1, in which `yes` and `off` are booleans too. */
export function toggleOf(value: unknown): boolean | undefined {
  if (/^(?:true|yes|on)$/i.test(String(value))) return true;
  return /^(?:false|no|off)$/i.test(String(value)) ? false : undefined;
}

/** One text, or a list of them. */
export const textsOf = (value: unknown): string[] => [value].flat().flatMap((one) => scalarText(one) ?? []);

export interface Named {
  name: string;
  options: Data;
}

/** Plugins and extensions are a list of names and one-key tables, or one table of them all. */
export function namedEntries(value: unknown): Named[] {
  if (Array.isArray(value)) return value.flatMap(namedEntries);
  if (typeof value === "string") return [{ name: value, options: {} }];
  return Object.entries(dataOf(value)).map(([name, options]) => ({ name, options: dataOf(options) }));
}
