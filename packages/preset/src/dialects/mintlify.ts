import { type Dialect, GFM } from "@marquetry/core";
import type { JsxStyle } from "@marquetry/syntax-jsx";

const FIELD = { type: "type", default: "default", required: "required", deprecated: "deprecated" };

const TAGS: JsxStyle = {
  react: true,
  callouts: {
    note: "Note",
    tip: "Tip",
    info: "Info",
    warning: "Warning",
    danger: "Danger",
    success: "Check",
  },
  forms: {
    tabs: [{ tag: "CodeGroup", content: "code" }, { tag: "Tabs" }],
    tab: [{ tag: "Tab", title: "title", needsTitle: true, props: { icon: "icon" } }],
    steps: [{ tag: "Steps" }],
    step: [{ tag: "Step", title: "title", props: { icon: "icon" } }],
    details: [
      { tag: "Accordion", title: "title", needsTitle: true, props: { open: "defaultOpen", icon: "icon" } },
    ],
    grid: [{ tag: "Columns", props: { columns: "cols" }, values: { columns: { 1: 1, 2: 2, 3: 3, 4: 4 } } }],
    column: [{ tag: "Column" }],
    card: [{ tag: "Card", title: "title", props: { icon: "icon", href: "href" } }],
    figure: [{ tag: "Frame", title: "caption" }],
    field: [
      { tag: "ParamField", when: "in", titleFrom: "in", needsTitle: true, props: FIELD },
      { tag: "ResponseField", title: "name", needsTitle: true, props: FIELD },
    ],
    badge: [{ tag: "Badge" }],
    icon: [{ tag: "Icon", props: { name: "icon" } }],
  },
};

export const mintlify: Dialect = {
  name: "mintlify",
  description: "Mintlify's MDX components and snippets",
  markdown: { ...GFM, labels: "own", indentedCode: false, markersEndHtml: true },
  writing: {
    mdx: true,
    links: "path",
    title: "front-matter",
    labelKey: ["sidebarTitle"],
    refuses: ["missing-include"],
    keys: { title: "text", description: "text", keywords: "list" },
  },
  syntaxes: {
    mdx: { propsInCode: true },
    jsx: { write: TAGS, everyTag: true },
    attributes: { headingsOnly: true, wholeIds: true },
    fences: {
      bareTitles: true,
      comments: "notation",
      write: {
        title: 'title="%"',
        marks: "highlight={%}",
        focus: "focus={%}",
        lineNumbers: "lines",
        wrap: "wrap",
      },
    },
    math: { escapeDollars: true },
  },

  extension: ".mdx",
};
