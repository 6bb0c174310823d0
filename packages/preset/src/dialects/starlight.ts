import { type Dialect, GFM } from "@marquetry/core";

export const starlight: Dialect = {
  name: "starlight",
  description: "Starlight's MDX: asides and its components",
  markdown: { ...GFM, indentedCode: false, markersEndHtml: true },
  syntaxes: {
    directives: { inline: false },
    jsx: { everyTag: true },
    fences: {},
  },
  calloutKinds: { caution: "warning" },
  extension: ".mdx",
};
