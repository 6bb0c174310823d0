import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Props, PropValue } from "../tree/nodes.ts";

/** Keys and values read from a configuration file or from front matter. */
export interface Settings {
  data: Props;
  /** The line of each key. Keys in a table are dotted. */
  lines: Record<string, number>;
  diagnostics: Diagnostic[];
}

/** Makes parsed values plain JSON, and reads `Title` and `TITLE` as `title`. */
export function settingsOf(
  entries: [string, unknown][],
  lines: [string, number][],
  diagnostics: Diagnostic[],
): Settings {
  const written = new Set(entries.map(([key]) => key));
  const tidy = (key: string): string => {
    const lower = key.toLowerCase();
    return /^(?:[A-Z][a-z_-]*|[A-Z_-]+)$/.test(key) && !written.has(lower) ? lower : key;
  };
  return {
    data: Object.fromEntries(entries.map(([key, value]) => [tidy(key), plain(value)])),
    lines: Object.fromEntries(lines.map(([key, line]) => [tidy(key), line])),
    diagnostics,
  };
}

function plain(value: unknown): PropValue {
  return typeof value === "object" ? JSON.parse(JSON.stringify(value)) : (value as PropValue);
}
