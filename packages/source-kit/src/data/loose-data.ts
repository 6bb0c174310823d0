import { isRecord, scalarText } from "@marquetry/core/kit";

/** Another tool's data, in which any value may have any shape. */
export type Data = Record<string, unknown>;

/** The value if it is a table, or else an empty one. */
export const dataOf = (value: unknown): Data => (isRecord(value) ? value : {});
/** A list as it is, one value as a list of one, and nothing as an empty list. */
export const listOf = (value: unknown): unknown[] =>
  value === undefined || value === null ? [] : [value].flat();
/** The strings among one value or a list of them. */
export const stringsOf = (value: unknown): string[] =>
  listOf(value).filter((item) => typeof item === "string");

/** A scalar as trimmed text. Undefined if it is empty, or no scalar. */
export function stringOf(value: unknown): string | undefined {
  return scalarText(value)?.trim() || undefined;
}

/** A finite number, also where it was written as text. */
export function numberOf(value: unknown): number | undefined {
  const number = Number(stringOf(value));
  return Number.isFinite(number) ? number : undefined;
}

/** Reads `TITLE` and `Title` as `title`. For tables whose keys are a tool's, never the author's own names. */
export function withUsualKeys(data: Data): Data {
  const entries = Object.entries(data).map(([key, value]) => {
    const usual = /[a-z]/.test(key)
      ? key.replace(/^[A-Z]/, (first) => first.toLowerCase())
      : key.toLowerCase();
    return [Object.hasOwn(data, usual) ? key : usual, value];
  });
  return Object.fromEntries(entries);
}
