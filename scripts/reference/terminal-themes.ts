import { THEMES } from "@marquetry/render-terminal";
import { codeList, table } from "./table.ts";

export function terminalThemeTable(): string {
  const namesOf = (wanted: string): string[] =>
    Object.values(THEMES)
      .filter(({ variant }) => variant === wanted)
      .map(({ name }) => name);
  const rows = ["dark", "light"].map((variant) => [variant, codeList(namesOf(variant))]);
  return table(["Background", "Themes"], rows);
}
