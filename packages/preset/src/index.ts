import type { Plugin } from "@marquetry/core";
import { prism } from "@marquetry/highlight";
import { html } from "@marquetry/render-html";
import { alerts } from "@marquetry/syntax-alerts";
import { marque } from "@marquetry/syntax-marque";
import { dialects } from "./dialects.ts";

/** Every built-in plugin, and the table of dialects. */
export function preset(): Plugin {
  return { name: "preset", plugins: [alerts(), marque(), html(), prism()], dialects };
}
