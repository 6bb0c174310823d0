import { type Dialect, GFM } from "@marquetry/core";

export const mkdocs: Dialect = {
  name: "mkdocs",
  description: "Python-Markdown with the extensions of Material for MkDocs",
  markdown: { ...GFM, strikethrough: "double" },
  syntaxes: {
    attributes: {},
    definitions: {},
    fences: {},
    math: {},
    emoji: {},
  },
  calloutKinds: { caution: "warning" },
};
