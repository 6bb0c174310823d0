// Bare imports stay in the declarations, which so bring each renderer's options and drawings with them.
import "@marquetry/render-html";
import "@marquetry/render-markdown";
import "@marquetry/render-terminal";
import type { Plugin } from "@marquetry/core";
import { prism } from "@marquetry/highlight";
import { html } from "@marquetry/render-html";
import { markdown } from "@marquetry/render-markdown";
import { terminal } from "@marquetry/render-terminal";
import { alerts } from "@marquetry/syntax-alerts";
import { directives } from "@marquetry/syntax-directives";
import { extended } from "@marquetry/syntax-extended";
import { jsx } from "@marquetry/syntax-jsx";
import { marque } from "@marquetry/syntax-marque";
import { mdbook } from "@marquetry/syntax-mdbook";
import { mkdocs } from "@marquetry/syntax-mkdocs";
import { projectPublic } from "@marquetry/syntax-projectpublic";
import { shortcodes } from "@marquetry/syntax-shortcodes";
import { vitePress } from "@marquetry/syntax-vitepress";
import { wikilinks } from "@marquetry/syntax-wikilinks";
import { dialects } from "./dialects/table.ts";

/** Every built-in plugin, and the table of dialects. */
export function preset(): Plugin {
  return {
    name: "preset",
    plugins: [
      alerts(),
      // Before directives: Marque's old `:badge[New]{.ok}` means a variant, not a class.
      marque(),
      directives(),
      jsx(),
      shortcodes(),
      projectPublic(),
      mkdocs(),
      vitePress(),
      mdbook(),
      wikilinks(),
      extended(),
      html(),
      markdown(),
      terminal(),
      prism(),
    ],
    dialects,
  };
}
