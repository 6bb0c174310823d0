import { isRecord, scalarText } from "@marquetry/core/kit";

/** Another tool's data, in which any value may have any shape. */
export type Data = Record<string, unknown>;

export const dataOf = (value: unknown): Data => (isRecord(value) ? value : {});
export const listOf = (value: unknown): unknown[] =>
  value === undefined || value === null ? [] : [value].flat();
export const stringsOf = (value: unknown): string[] =>
  listOf(value).filter((item) => typeof item === "string");

export function stringOf(value: unknown): string | undefined {
  return scalarText(value)?.trim() || undefined;
}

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
