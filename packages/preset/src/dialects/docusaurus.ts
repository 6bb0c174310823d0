import { type Dialect, GFM } from "@marquetry/core";
import type { JsxStyle } from "@marquetry/syntax-jsx";

const TAGS: JsxStyle = {
  module: "@theme/%",
  react: true,
  padded: true,
  forms: {
    tabs: [{ tag: "Tabs" }],
    tab: [{ tag: "TabItem", key: "value", title: "label", props: { selected: "default" } }],
    toc: [{ tag: "TOCInline", content: "none", fixed: "toc={toc}", props: { depth: "maxHeadingLevel" } }],
  },
};

export const docusaurus: Dialect = {
  name: "docusaurus",
  description: "Docusaurus's MDX: admonitions, tabs and imported partials",
  markdown: { ...GFM, labels: "own", indentedCode: false, markersEndHtml: true },
  writing: {
    mdx: true,
    links: "file",
    refuses: ["missing-image", "missing-include", "relative-img-tag"],
    keys: {
      id: "name",
      title: "text",
      description: "text",
      slug: "text",
      image: "text",
      tags: "list",
      keywords: "list",
      sidebar_label: "text",
      sidebar_position: "number",
      draft: "boolean",
      unlisted: "boolean",
      hide_title: "boolean",
      hide_table_of_contents: "boolean",
      last_update: {},
    },
  },
  syntaxes: {
    directives: {
      write: {
        callouts: {
          note: "note",
          tip: "tip",
          info: "info",
          warning: "warning",
          danger: "danger",
          important: "important",
          caution: "caution",
        },
        titles: "brackets",
        nesting: "longer",
      },
      inline: false,
    },
    mdx: {},
    "docusaurus-extras": {},
    jsx: { write: TAGS, everyTag: true },
    attributes: { headingsOnly: true, wholeIds: true },
    fences: {
      comments: "highlight",
      write: {
        title: 'title="%"',
        marks: "{%}",
        lineNumbers: "showLineNumbers",
        firstLine: "showLineNumbers=%",
      },
    },
    math: { escapeDollars: true },
    emoji: {},
  },
  calloutLabels: "translated",
  calloutKinds: { caution: "warning" },
};
