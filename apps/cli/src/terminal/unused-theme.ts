import type { Diagnostic, Document } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { themeNames } from "./choose-theme.ts";

/** A page's own theme is for a site or for slides, with a background that `view` does not paint. */
export function noteUnusedTheme({ frontmatter, frontmatterSource, file }: Document): Diagnostic[] {
  const { theme } = frontmatter;
  if (typeof theme !== "string" || theme.trim() === "") return [];
  const name = theme.trim().toLowerCase();
  const message = `\`view\` keeps the terminal's colours, so the theme "${theme}" is not used.`;
  const hint = themeNames().includes(name)
    ? `Add \`--theme ${name}\` for its accents.`
    : "It is not a terminal theme. `--theme` takes one of those.";
  const at = { line: frontmatterSource?.lines.theme ?? 1, column: 1 };
  return [diagnose({ id: "theme-unused", severity: "info", message, hint }, file, at)];
}
