import type { CalloutKind } from "../tree/callout-kinds.ts";
import type { Document } from "../tree/document.ts";
import type { WritingStyle } from "./writer.ts";

/** What a dialect changes in CommonMark itself. Everything is off unless noted. */
export interface MarkdownOptions {
  tables?: boolean;
  taskLists?: boolean;
  footnotes?: boolean;
  /** Bare URLs and e-mail addresses are links. */
  autolinks?: boolean;
  /** A bare URL ends at Chinese or Japanese punctuation, as it does at a space. */
  wideStops?: boolean;
  /** `true` takes one or two tildes, as GitHub does. With `around-words`, one tilde inside a word is text. */
  strikethrough?: boolean | "double" | "around-words";
  /** Where punctuation inside `**` may touch a word outside: in Chinese, Japanese and Korean, or anywhere. */
  emphasis?: "cjk" | "loose";
  /**
   * Which link definitions and footnotes a file sees, where one includes another: only its `own`, or its
   * `own-first`. By default the files are one text.
   */
  labels?: "own" | "own-first";
  /** Every line end in a paragraph is a line break. */
  hardBreaks?: boolean;
  /** Off, as in MDX, four spaces mean nothing. On by default. */
  indentedCode?: boolean;
  /** Markers count at any indentation, and each run of text between them loses its own. */
  dedent?: boolean;
  /** A line of exactly `---` is always a rule, never a heading's underline. */
  dashesAreRules?: boolean;
  /** A component's marker ends a block of raw HTML even without a blank line. */
  markersEndHtml?: boolean;
  /** Python-Markdown's lists: content is four spaces in, `1)` is text, and a list needs a blank line above it. */
  fourSpaceLists?: boolean;
  /** `#Title` is a heading. */
  unspacedHeadings?: boolean;
  /** A link definition may follow a line of text, and the last one of a name wins. */
  looseDefinitions?: boolean;
  /** An unindented block of raw HTML runs to its element's end tag, past blank lines. A fence in it is code. */
  wholeElements?: boolean;
  /** A link's address may hold spaces. */
  spacesInUrls?: boolean;
  /** A pipe in a code span does not end a table's cell. */
  pipesInCode?: boolean;
  /** The rule under a table's header is any mix of dashes, colons and spaces, as in `| - | -- --|`. */
  looseTableRules?: boolean;
  /** A footnote's label may hold spaces. Its identifier has hyphens for them, so that any dialect can write it. */
  spacesInFootnotes?: boolean;
  /** The only characters that a backslash escapes. By default, all punctuation and a line end. */
  escapable?: string;
  /** `flat` takes each line as one key and one plain value, and never as YAML. */
  frontMatter?: boolean | "flat";
}

export type SyntaxOptions = Record<string, unknown>;

/** A named row of data: a set of syntaxes and their options. */
export interface Dialect {
  name: string;
  description: string;
  markdown: MarkdownOptions;
  /** Options by syntax name. Where two syntaxes could read the same text, the earlier one does. */
  syntaxes: Record<string, SyntaxOptions>;
  /** Callout names that mean another kind here, as in `caution: "warning"`. */
  calloutKinds?: Record<string, CalloutKind>;
  /**
   * A callout with no title is labelled with the name that was written, as "Hint", and not with its kind.
   * That name is its title, or with `translated` one of the theme's words, in the page's language.
   */
  calloutLabels?: "written" | "translated";
  writing?: WritingStyle;
  /** The extension that files converted into it get, if not `.md`. */
  extension?: string;
  /** File extensions that imply this dialect, with their dot. */
  extensions?: string[];
  /** Whether every page in it is a guide, whatever its front matter says. */
  guide?: boolean;
  /** Whether its pages are read in a repository's browser, where links also reach folders. */
  browsed?: boolean;
  /** Reads a page that is not Markdown at all, in place of the parser. */
  read?(text: string, file: string | undefined): Document;
  /** Whether a page's text is plainly in this dialect. */
  recognises?(text: string): boolean;
}

export const GFM: Readonly<MarkdownOptions> = {
  tables: true,
  taskLists: true,
  footnotes: true,
  autolinks: true,
  strikethrough: true,
  frontMatter: true,
};

/** GFM without its traps, as `auto` and `marquetry` read it. */
export const FORGIVING_GFM: Readonly<MarkdownOptions> = {
  ...GFM,
  wideStops: true,
  strikethrough: "around-words",
  emphasis: "cjk",
  labels: "own-first",
};
