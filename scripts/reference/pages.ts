import { createMarquetry, type Registry } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { componentReference } from "./components.ts";
import { conversionTables } from "./conversions.ts";
import { dialectTable } from "./dialects.ts";
import { ruleTable } from "./rules.ts";
import { terminalThemeTable } from "./terminal-themes.ts";

const START = "<!-- Written by `bun run reference`, down to the next comment. -->";
const END = "<!-- End of the generated part. -->";

/** Each page of the manual that has a generated part, and what writes that part. */
export const GENERATED: ReadonlyMap<string, (registry: Registry) => string> = new Map([
  ["docs/check-rules.md", ruleTable],
  ["docs/components.md", componentReference],
  ["docs/conversion-table.md", conversionTables],
  ["docs/dialects.md", dialectTable],
  ["docs/terminal.md", terminalThemeTable],
]);

/** A page's text with its generated part brought up to date. */
export function refreshed(path: string, text: string): string {
  const generate = GENERATED.get(path);
  const start = text.indexOf(START);
  const end = text.indexOf(END, start);
  if (!generate) throw new Error(`Nothing generates a part of ${path}.`);
  if (start < 0 || end < 0) throw new Error(`${path} needs the line "${START}", and then "${END}".`);
  const part = generate(createMarquetry([preset()]).registry);
  return `${text.slice(0, start)}${START}\n\n${part}\n\n${text.slice(end)}`;
}
