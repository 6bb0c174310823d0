import { CALLOUT_KINDS, type Dialect, GFM } from "@marquetry/core";

/** Where `caution` is only another name for `warning`, and `important` for `tip`. */
export const OBSIDIAN_KINDS = CALLOUT_KINDS.filter((kind) => kind !== "caution" && kind !== "important");

export const obsidian: Dialect = {
  name: "obsidian",
  description: "Obsidian's notes, with wikilinks, embeds and callouts",
  markdown: { ...GFM, strikethrough: "double", labels: "own" },
  syntaxes: {
    alerts: {
      unknownKinds: "note",
      write: { kinds: OBSIDIAN_KINDS, titles: true, folds: true, nesting: true, lowerCase: true },
    },
    wikilinks: {},
    math: {},
    fences: { write: { title: 'title="%"', marks: "{%}" } },
    marks: { mark: true },
  },
  calloutLabels: "written",
  calloutKinds: { caution: "warning", important: "tip" },
};
