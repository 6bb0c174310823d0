const MOST_VALUES = 4000;
const LONGEST_TEXT = 6000;

export const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** A copy of an example that is small enough to show. YAML's aliases can make one endless. */
export function bounded(example: unknown): unknown {
  let left = MOST_VALUES;
  function copy(value: unknown, depth: number): unknown {
    left--;
    if (typeof value === "string") return shortened(value, LONGEST_TEXT);
    if (typeof value !== "object" || value === null) return value;
    if (depth > 20) return "…";
    const entries: [string, unknown][] = [];
    for (const [key, child] of Object.entries(value)) {
      entries.push(left < 0 ? ["…", "…"] : [key, copy(child, depth + 1)]);
      if (entries.at(-1)?.[0] === "…") break;
    }
    return Array.isArray(value) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
  }
  return copy(example, 0);
}

/** A value on one line: text as it is, and anything else as JSON. */
export function valueText(value: unknown): string {
  return typeof value === "string" ? value : (JSON.stringify(bounded(value)) ?? "");
}
