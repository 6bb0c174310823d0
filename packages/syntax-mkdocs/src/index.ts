import type { Plugin } from "@marquetry/core";
import { blockSyntaxes } from "./blocks/syntaxes.ts";
import { inlineSyntaxes } from "./inline/extensions.ts";

export { MATERIAL_EXTENSIONS, mkdocsSyntaxes } from "./extensions.ts";

/** The notations of Python-Markdown, PyMdown Extensions and Material for MkDocs, one syntax an extension. */
export function mkdocs(): Plugin {
  return {
    name: "mkdocs",
    syntaxes: [...blockSyntaxes, ...inlineSyntaxes],
  };
}
