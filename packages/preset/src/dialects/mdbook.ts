import { type Dialect, GFM } from "@marquetry/core";

export const mdbook: Dialect = {
  name: "mdbook",
  description: "mdBook's chapters, with includes and hidden lines",
  markdown: { ...GFM, autolinks: false },
  syntaxes: {
    alerts: { strict: true },
    attributes: { headingsOnly: true },
    definitions: {},
  },
};
