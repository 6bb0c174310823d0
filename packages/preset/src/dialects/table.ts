import { type Dialect, FORGIVING_GFM, GFM } from "@marquetry/core";
import { looksLikeGuide } from "@marquetry/syntax-projectpublic";
import { docusaurus } from "./docusaurus.ts";
import { mdbook } from "./mdbook.ts";
import { mintlify } from "./mintlify.ts";
import { mkdocs } from "./mkdocs.ts";
import { OBSIDIAN_KINDS, obsidian } from "./obsidian.ts";
import { starlight } from "./starlight.ts";
import { vitepress } from "./vitepress.ts";

const READ_ONLY = { readOnly: true };

/** Core brings `commonmark`, `gfm` and `json`, and makes `auto` from every syntax with its default options. */
export const dialects: Dialect[] = [
  {
    name: "github",
    description: "GFM and the five alerts, exactly where GitHub shows them",
    markdown: GFM,
    syntaxes: { alerts: { strict: true, escaped: true }, math: {}, emoji: {} },
    browsed: true,
  },
  obsidian,
  {
    name: "lantern",
    description: "The Markdown of Lantern's slide decks",
    markdown: { ...GFM, dashesAreRules: true },
    syntaxes: {
      alerts: { write: { kinds: OBSIDIAN_KINDS, titles: true } },
      directives: {
        inline: false,
        write: {
          callouts: Object.fromEntries(OBSIDIAN_KINDS.map((kind) => [kind, kind])),
          titles: "none",
          nesting: "none",
          forms: ["notes"],
        },
      },
    },
    writing: { html: false, footnotes: false, toml: true },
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
    // Marque's manual promises `{#id}`, though Marque shows it as text.
    syntaxes: { marque: { native: true }, attributes: { headingsOnly: true, ...READ_ONLY } },
    writing: { entities: "@", footnotes: false, toml: true },
    extension: ".mq",
    extensions: [".mq"],
  },
  {
    name: "sourcey",
    description: "Sourcey's `:::` directives and JSX components",
    markdown: { ...GFM, markersEndHtml: true },
    syntaxes: {
      directives: {
        inline: false,
        write: {
          callouts: { note: "note", tip: "tip", info: "info", warning: "warning" },
          titles: "bare",
          nesting: "equal",
          inLists: false,
          forms: ["code-group", "tabs", "card-group", "steps", "accordion", "video", "iframe"],
        },
      },
      jsx: READ_ONLY,
      fences: { write: { title: 'title="%"', onlyInGroups: true } },
      alerts: READ_ONLY,
    },
    writing: { footnotes: false },
  },
  {
    name: "projectpublic",
    description: "A ProjectPublic guide, checked against the service's rules",
    guide: true,
    markdown: { ...GFM, dedent: true, markersEndHtml: true, frontMatter: "flat" },
    syntaxes: { projectpublic: { native: true }, alerts: READ_ONLY },
    writing: { html: false, footnotes: false },
    recognises: looksLikeGuide,
  },
  {
    name: "juicer",
    description: "Juicer's `[= name =]` shortcodes, with alerts, definition lists, emoji and math",
    markdown: { ...GFM, markersEndHtml: true },
    syntaxes: {
      shortcodes: { native: true },
      alerts: { write: { kinds: ["note", "tip", "important", "warning", "caution"], nesting: true } },
      math: {},
      emoji: {},
      definitions: {},
      fences: READ_ONLY,
    },
  },
  mkdocs,
  mdbook,
  docusaurus,
  vitepress,
  starlight,
  mintlify,
  {
    name: "marquetry",
    description: "Marquetry's own: GFM, alerts, math, attributes and directives. It can write every tree",
    markdown: FORGIVING_GFM,
    syntaxes: { directives: {}, alerts: {}, math: {}, attributes: {}, fences: {}, emoji: {} },
    writing: { toml: true },
  },
];
