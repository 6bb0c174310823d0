import { type Dialect, GFM } from "@marquetry/core";
import { looksLikeGuide } from "@marquetry/syntax-projectpublic";

/** Core brings `commonmark`, `gfm` and `json`, and makes `auto` from every syntax with its default options. */
export const dialects: Dialect[] = [
  {
    name: "github",
    description: "GFM and the five alerts, exactly where GitHub shows them",
    markdown: GFM,
    syntaxes: { alerts: { strict: true }, math: {}, emoji: {} },
  },
  {
    name: "obsidian",
    description: "GFM and Obsidian's callouts, with titles, folds and nesting",
    markdown: GFM,
    syntaxes: { alerts: { unknownKinds: "note" }, math: {}, fences: {}, marks: { mark: true } },
    calloutKinds: { caution: "warning", important: "tip" },
  },
  {
    name: "lantern",
    description: "The Markdown of Lantern's slide decks",
    markdown: { ...GFM, dashesAreRules: true },
    syntaxes: { alerts: {}, directives: { inline: false } },
    calloutKinds: { caution: "warning", important: "tip" },
  },
  {
    name: "marque",
    description: "Marque's `@tag … @end tag` pages, with hard line breaks",
    markdown: {
      ...GFM,
      hardBreaks: true,
      dashesAreRules: true,
      dedent: true,
      markersEndHtml: true,
      frontMatter: "flat",
    },
    syntaxes: { marque: { native: true } },
    extensions: [".mq"],
  },
  {
    name: "sourcey",
    description: "Sourcey's `:::` directives and JSX components",
    markdown: { ...GFM, markersEndHtml: true },
    syntaxes: { directives: { inline: false }, jsx: {}, fences: {}, alerts: {} },
  },
  {
    name: "projectpublic",
    description: "A ProjectPublic guide, checked against the service's rules",
    markdown: { ...GFM, dedent: true, markersEndHtml: true, frontMatter: "flat" },
    syntaxes: { projectpublic: { native: true }, alerts: {} },
    recognises: looksLikeGuide,
  },
  {
    name: "juicer",
    description: "Juicer's `[= name =]` shortcodes, with alerts, definition lists, emoji and math",
    markdown: { ...GFM, markersEndHtml: true },
    syntaxes: { shortcodes: { native: true }, alerts: {}, math: {}, emoji: {}, definitions: {}, fences: {} },
  },
  {
    name: "marquetry",
    description: "Marquetry's own: GFM, alerts, math, attributes and directives. It can write every tree",
    markdown: GFM,
    syntaxes: { alerts: {}, directives: {}, math: {}, attributes: {}, fences: {}, emoji: {} },
  },
];
