import { type Dialect, GFM } from "@marquetry/core";

export const docusaurus: Dialect = {
  name: "docusaurus",
  description: "Docusaurus's MDX: admonitions, tabs and imported partials",
  markdown: { ...GFM, indentedCode: false, markersEndHtml: true },
  syntaxes: {
    directives: { inline: false },
    jsx: { everyTag: true },
    attributes: { headingsOnly: true },
    fences: {},
    math: {},
    emoji: {},
  },
  calloutKinds: { caution: "warning" },
};
