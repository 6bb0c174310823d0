import { type Dialect, GFM } from "@marquetry/core";

export const vitepress: Dialect = {
  name: "vitepress",
  description: "VitePress's containers, code groups and includes",
  markdown: { ...GFM },
  syntaxes: {
    directives: { inline: false },
    alerts: {},
    attributes: {},
    fences: {},
    math: {},
    emoji: {},
  },
};
