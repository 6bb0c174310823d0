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
  writing: {
    frontMatter: false,
    entities: "{",
    links: "file",
    pastesIncludes: true,
    refuses: ["missing-include"],
  },
  syntaxes: {
    mdbook: {},
    alerts: { strict: true, nested: true },
    attributes: { headingsOnly: true, wholeIds: true },
    definitions: {},
  },
};
