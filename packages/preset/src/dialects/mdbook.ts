import { type Dialect, GFM } from "@marquetry/core";

export const mdbook: Dialect = {
  name: "mdbook",
  description: "mdBook's chapters, with includes and hidden lines",
  markdown: {
    ...GFM,
    strikethrough: "around-words",
    autolinks: false,
    markersEndHtml: true,
    spacesInFootnotes: true,
  },
  writing: { frontMatter: false },
  syntaxes: {
    mdbook: {},
    alerts: { strict: true, nested: true },
    attributes: { headingsOnly: true },
    definitions: {},
  },
};
