import { builtInLayout, builtInTheme, LAYOUTS, THEMES } from "@marquetry/themes/kit";
import { unknownName } from "./usage-error.ts";

export const layoutNamed = (name: string): string => builtInLayout(name) ?? refuse("layout", name, LAYOUTS);
export const themeNamed = (name: string): string => builtInTheme(name) ?? refuse("theme", name, THEMES);

function refuse(kind: string, name: string, known: readonly string[]): never {
  throw unknownName(kind, name, known);
}
