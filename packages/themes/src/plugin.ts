import type { Plugin } from "@marquetry/core";
import { siteShell } from "./site/site-shell.ts";
import { builtInThemes } from "./theme-source.ts";

/** Brings the built-in themes, and draws the page around each page's content in whichever theme is chosen. */
export function themes(): Plugin {
  return { name: "themes", shell: siteShell, themes: builtInThemes() };
}
