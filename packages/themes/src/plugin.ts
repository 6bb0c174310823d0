import type { Plugin } from "@marquetry/core";
import { siteShell } from "./site/site-shell.ts";

/** Draws the page around each page's content, in one of the built-in themes or the site's own. */
export function themes(): Plugin {
  return { name: "themes", shell: siteShell };
}
