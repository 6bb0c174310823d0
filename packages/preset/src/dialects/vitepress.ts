import { type Dialect, GFM } from "@marquetry/core";

export const vitepress: Dialect = {
  name: "vitepress",
  description: "VitePress's containers, code groups and includes",
  markdown: { ...GFM, strikethrough: "double", emphasis: "cjk", markersEndHtml: true },
  syntaxes: {
    directives: {
      inline: false,
      unwrap: ["v-pre", "raw"],
      write: {
        callouts: { info: "info", tip: "tip", warning: "warning", danger: "danger" },
        titles: "bare",
        nesting: "longer",
        spaced: true,
        untitled: "no-title",
        forms: ["details", "code-group"],
      },
    },
    alerts: {
      write: {
        kinds: ["note", "tip", "important", "warning", "caution"],
        titles: true,
        nesting: true,
        verbatim: true,
      },
    },
    jsx: { readOnly: true },
    // Before `fences`, which reads the options of the blocks that it makes.
    vitepress: {},
    attributes: {},
    fences: {
      comments: "notation",
      write: {
        title: "[%]",
        onlyInGroups: true,
        marks: "{%}",
        lineNumbers: ":line-numbers",
        firstLine: ":line-numbers=%",
      },
    },
    math: {},
    emoji: {},
  },
  writing: {
    // A backslash is gone before Vue looks for `{{`; an entity is not.
    entities: "{",
    links: "file",
    title: "heading",
    pastesIncludes: true,
    refuses: ["missing-image", "missing-include", "repeated-id"],
    keys: { title: "text", description: "text", layout: ["doc", "home", "page", false], head: "tag-lists" },
  },
};
