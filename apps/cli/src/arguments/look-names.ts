import { nearest } from "@marquetry/core/internal";
import { builtInLayout, builtInTheme, LAYOUTS, THEMES } from "@marquetry/themes/internal";
import { UsageError } from "./usage-error.ts";

export const layoutNamed = (name: string): string => builtInLayout(name) ?? refuse("layout", name, LAYOUTS);
export const themeNamed = (name: string): string => builtInTheme(name) ?? refuse("theme", name, THEMES);

function refuse(kind: string, name: string, known: readonly string[]): never {
  const guess = nearest(name, known);
  const suggestion = guess ? `Did you mean "${guess}"? ` : "";
  throw new UsageError(`There is no ${kind} "${name}".`, `${suggestion}Choose from: ${known.join(", ")}.`);
}
