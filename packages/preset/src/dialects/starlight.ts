import { type Dialect, GFM } from "@marquetry/core";
import type { JsxStyle } from "@marquetry/syntax-jsx";

const TAGS: JsxStyle = {
  module: "@astrojs/starlight/components",
  forms: {
    tabs: [{ tag: "Tabs" }],
    tab: [{ tag: "TabItem", title: "label", needsTitle: true }],
    steps: [{ tag: "Steps", content: "list" }],
    filetree: [{ tag: "FileTree", content: "tree" }],
    grid: [{ tag: "CardGrid", content: "cards" }],
    card: [
      {
        tag: "LinkCard",
        when: "href",
        title: "title",
        needsTitle: true,
        props: { href: "href" },
        content: "description",
      },
      { tag: "Card", unless: "href", title: "title", needsTitle: true },
    ],
    badge: [
      {
        tag: "Badge",
        title: "text",
        needsTitle: true,
        props: { variant: "variant" },
        values: { variant: { info: "note", ok: "success", warn: "caution", danger: "danger" } },
      },
    ],
    button: [
      {
        tag: "LinkButton",
        props: { href: "href", variant: "variant" },
        values: { variant: { primary: "primary", secondary: "secondary", tertiary: "minimal" } },
      },
    ],
  },
};

export const starlight: Dialect = {
  name: "starlight",
  description: "Starlight's MDX: asides and its components",
  markdown: { ...GFM, labels: "own", indentedCode: false, markersEndHtml: true },
  writing: {
    mdx: true,
    links: "slug",
    title: "front-matter",
    labelKey: ["sidebar", "label"],
    refuses: ["missing-image", "missing-include", "image-fragment", "relative-img-tag", "empty-ansi"],
    keys: {
      title: "text",
      description: "text",
      slug: "text",
      template: ["doc", "splash"],
      layout: "nothing",
      sidebar: { label: "text", order: "number", hidden: "boolean" },
      hero: { image: { src: "nothing", file: "text" } },
      banner: { content: "text" },
      head: "tag-maps",
      draft: "boolean",
      pagefind: "boolean",
    },
  },
  syntaxes: {
    directives: {
      write: {
        callouts: { note: "note", tip: "tip", warning: "caution", danger: "danger" },
        titles: "brackets",
        nesting: "longer",
      },
      inline: false,
    },
    mdx: { plainMd: true },
    jsx: { plainMd: true, untitledSteps: true, write: TAGS, everyTag: true },
    fences: {
      expressiveCode: true,
      write: { title: 'title="%"', marks: "{%}", inserted: "ins={%}", deleted: "del={%}", wrap: "wrap" },
    },
  },
  calloutLabels: "translated",
  calloutKinds: { caution: "warning" },
  extension: ".mdx",
};
