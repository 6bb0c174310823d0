import { type Dialect, GFM } from "@marquetry/core";

export const mintlify: Dialect = {
  name: "mintlify",
  description: "Mintlify's MDX components and snippets",
  markdown: { ...GFM, indentedCode: false, markersEndHtml: true },
  syntaxes: {
    jsx: { everyTag: true },
    attributes: { headingsOnly: true },
    fences: { bareTitles: true },
    math: {},
  },

  extension: ".mdx",
};
