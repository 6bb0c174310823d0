import type { Problem } from "../diagnostics/diagnostic.ts";
import type { Document, FrontMatter } from "../tree/document.ts";
import type { Block, Code, Component, Html, Inline, Node, Parent } from "../tree/nodes.ts";
import type { ComponentDefinition } from "./component.ts";

/**
 * The writing half of a syntax. It emits only what the real tool accepts, and returns undefined for the rest.
 * It need not say what it leaves out: its output is read back, and what is missing is kept another way or reported.
 * For that, each function may first be called with a stand-in body. Text has `\n` line ends and no final one.
 */
export interface Writer {
  /** Reshapes a copy of the page before anything is written, for a format with a structure of its own. */
  prepare?(document: Document, context: WriteContext): void;
  /** The whole front matter, with its fences. */
  frontMatter?(data: FrontMatter, context: WriteContext): string | undefined;
  /** Is offered each component, math block and code block. */
  block?(node: Block, context: WriteContext): string | undefined;
  /** Is offered each inline component and inline formula. */
  inline?(node: Inline, context: WriteContext): string | undefined;
  /** Adds a Markdown node's `props` to its text. For a list item, the text is its content without the marker. */
  decorate?(node: Node, text: string, context: WriteContext): string | undefined;
  /** Changes what follows a code fence, or what it holds. */
  fence?(node: Code, fence: Fence, context: WriteContext): void;
  /** Respells raw HTML, for a tool that accepts only some. */
  html?(node: Html, isBlock: boolean): string;
  /** Escapes the content of code spans and code blocks, for a tool that expands its notation even there. */
  literal?(text: string): string;
  /** Has the last word on the page's body, as for adding imports. */
  finish?(body: string, context: WriteContext): string;
  /**
   * Prose that the real tool would take for notation even where our reader, seeing one block alone, would not.
   * The first character of each match is escaped. Give each pattern the flag `g`.
   */
  escapes?: RegExp[];
}

export interface Fence {
  info: string;
  value: string;
}

export interface WriteContext {
  /** The nodes that are being written around the current one, from the outermost inward, without the root. */
  readonly ancestors: readonly Parent[];
  /** Whether the current block stands between the tags of raw HTML such as `<details>`. */
  readonly insideHtml: boolean;
  definition(name: string): ComponentDefinition | undefined;
  /** Blocks as the content of `parent`, keeping their source wherever the target reads it the same. */
  blocks(nodes: Block[], parent: Parent): string;
  /** A component's children without its title. */
  body(node: Component): string;
  /** Inline nodes on one line. The characters in `reserved` are escaped wherever they are prose. */
  inlines(nodes: Inline[], reserved?: string): string;
  /** A component's title on one line, or "". */
  title(node: Component, reserved?: string): string;
  /** Whether the author left a blank line inside each of a component's markers. */
  isPadded(node: Component): boolean;
  /**
   * The closest plain Markdown to a component, with the loss reported.
   * For `prepare`: elsewhere, decline instead.
   */
  fallBack(node: Component): Block[];
  /** Reports that the dialect cannot say `what`, and what became of it. */
  lose(node: Node, what: string, outcome: string): void;
  report(problem: Problem, node?: Node): void;
  /** State that lasts for one page. */
  memory<Value>(key: string, create: () => Value): Value;
}

/** What the real tool needs of plain Markdown, beyond what reading it back can show. */
export interface WritingStyle {
  /** The columns by which a list item's content is indented, whatever its marker. */
  listIndent?: number;
  /** Only a blank line ends a block, and only a list item's first paragraph may share its marker's line. */
  blankLines?: boolean;
  /** Hard breaks are two spaces, not a backslash. */
  spacesForBreaks?: boolean;
  /** Punctuation that a backslash does not escape, and that is written as an entity. */
  entities?: string;
  /** Off where raw HTML is not shown, so that no fallback may use it. On by default. */
  html?: boolean;
  /** Off where only our reader knows footnotes. On by default. */
  footnotes?: boolean;
  /** As in MDX, `<https://…>` is no link, `import` opens code, and `{#id}` has only that one spelling. */
  mdx?: boolean;
  /** Off where only our reader knows front matter. On by default. */
  frontMatter?: boolean;
  /** Whether front matter may be TOML between `+++` lines. */
  toml?: boolean;
  /** What the tool takes in the front matter keys that it knows. A value that cannot be made to fit is renamed. */
  keys?: Record<string, KeyRule>;
  /** Where the tool takes a page's heading from: only from `title` in front matter, or only from `# Title`. */
  title?: "front-matter" | "heading";
  /** The path of the front matter key for a page's label in navigation, as `["sidebar", "label"]`. */
  labelKey?: string[];
  /** An include's text is pasted into the page as it is, so its addresses start there and its front matter shows. */
  pastesIncludes?: boolean;
  /** What the tool stops at, or shows wrongly. */
  refuses?: Refusal[];
  /** How a link names a page: by its file, by its path without the extension, or by that path slugged, as `/a-b/`. */
  links?: "file" | "path" | "slug";
}

/**
 * The name of a shape, a list of the values that are allowed, or the rules for a map's own keys.
 * A `name` is text with no slash. Tags for a page's head are `{ tag, attrs, content }` or `[tag, attrs, content]`.
 */
export type KeyRule =
  | "text"
  | "name"
  | "list"
  | "number"
  | "boolean"
  | "nothing"
  | "tag-maps"
  | "tag-lists"
  | (string | boolean)[]
  | { [key: string]: KeyRule };

export type Refusal =
  "missing-image" | "missing-include" | "image-fragment" | "relative-img-tag" | "empty-ansi" | "repeated-id";
