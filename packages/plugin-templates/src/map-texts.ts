/** A copy of some JSON with each text in it changed. `key` is the nearest one above that text. */
export function mapTexts<Value>(
  value: Value,
  change: (text: string, key: string) => string,
  key = "",
): Value {
  if (typeof value === "string") return change(value, key) as Value;
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change, key)) as Value;
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  const entries = Object.entries(value).map(([name, inner]) => [name, mapTexts(inner, change, name)]);
  return Object.fromEntries(entries);
}

/** As numeric character references, which are text in Markdown, in a link's address and in HTML. */
export const asReferences = (text: string): string =>
  [...text].map((character) => `&#${character.codePointAt(0)};`).join("");
