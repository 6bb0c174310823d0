import { type Dialect, GFM } from "@marquetry/core";
import { MATERIAL_EXTENSIONS, mkdocsSyntaxes } from "@marquetry/syntax-mkdocs";

export const mkdocs: Dialect = {
  name: "mkdocs",
  description: "Python-Markdown with the extensions of Material for MkDocs",
  markdown: { ...GFM, strikethrough: "double" },
  syntaxes: mkdocsSyntaxes(MATERIAL_EXTENSIONS),
  calloutKinds: { caution: "warning" },
};
