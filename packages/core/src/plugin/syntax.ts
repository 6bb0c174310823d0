import type { Problem } from "../diagnostics/diagnostic.ts";
import type { Document, FrontMatter } from "../tree/document.ts";
import type {
  Block,
  Code,
  Component,
  Heading,
  Inline,
  InlineComponent,
  Parent,
  Position,
  Props,
} from "../tree/nodes.ts";
import type { ComponentDefinition } from "./component.ts";
import type { SyntaxOptions } from "./dialect.ts";
import type { PluginContext } from "./plugin.ts";
import type { Writer } from "./writer.ts";

/** A notation. It says what its markers look like and mean; core finds bodies, nesting and positions. */
export interface Syntax<Options = SyntaxOptions> {
  name: string;
  /** Off for a notation that could be mistaken for prose. Others join `auto`, with no options. */
  auto?: boolean;
  /** Called once for each dialect that uses the syntax. */
  reader(options: Options): Reader;
  /** Is not used in a dialect that gives the syntax `readOnly: true`, where only our reader knows it. */
  writer?(options: Options): Writer;
}

export interface Reader {
  blocks?: BlockRule[];
  inlines?: InlineRule[];
  delimiters?: DelimiterRule[];
  /** Sees each code block, to read its options from `lang` and `meta`. Blocks that it returns replace it. */
  code?(node: Code, context: CodeContext): Block[] | undefined;
  /** Sees each heading's raw text, and may take a suffix such as `{#id}` by returning where the text ends. */
  heading?(node: Heading, text: string, context: CodeContext): number | undefined;
  /** Names files to read at the end of the page, each into its `include`. */
  append?(context: ReadContext): { node: Component; file: IncludedFile }[];
  /** Runs on the finished tree, before components are validated. */
  finish?(document: Document, context: PluginContext): void;
}

/** A range of `context.source`. */
export interface Span {
  start: number;
  end: number;
}

/** Inline Markdown, and the offset in `context.source` at which it was written. */
export interface Label {
  text: string;
  start: number;
}

/** What a generic form such as `:::name[argument]{key=value}` said. */
export interface ComponentRequest {
  name: string;
  /** `title` and `class` are understood, and so are the component's `propAliases`. */
  attributes?: Props;
  /** The unnamed argument. It is the title, unless the component names a prop for it. */
  argument?: Label;
}

export interface IncludedFile {
  /** The path that `readFile` was asked for. */
  file: string;
  text: string;
}

export interface ReadContext {
  /**
   * The text that offsets point into, with `\n` for every line end: the file for block rules, one run of
   * inline text for inline rules. Quote prefixes are blanked, so a marker may be read across lines.
   */
  readonly source: string;
  /** The file being read: the page, or one that it includes. */
  readonly file: string | undefined;
  /** What an `included` body was given, while that is being read. It tells two uses of one file apart. */
  readonly inclusion: IncludedFile | undefined;
  /** The site's folder. Pass it to `readFile` for a path that starts there. */
  readonly root: string;
  readonly frontmatter: FrontMatter;
  /** The definition that a name or alias stands for, in any letter case. */
  definition(name: string): ComponentDefinition | undefined;
  /** Makes a block component, with aliases resolved and its title in place. Unknown names are kept. */
  component(request: ComponentRequest): Component;
  /** The same for a component in a line of text. The argument or title becomes its children. */
  inlineComponent(request: ComponentRequest): InlineComponent;
  /** Has a label parsed into a node's children, once the page's link definitions are known. */
  fill(node: Parent, label: Label): void;
  position(span: Span): Position;
  /** Reports at an offset of `source`, or at a span, which gives the diagnostic an end. */
  report(problem: Problem, at: number | Span): void;
  /** Whether the page is read as a stranger's text. No file can be read then. */
  readonly safe?: boolean;
  /** State that lasts for one page. */
  memory<Value>(key: string, create: () => Value): Value;
  /**
   * The path to a note or file that is given by its name alone.
   * Outside a site, it is taken to be beside this one.
   */
  pathOfName(name: string): string | undefined;
  /** Reads a file, relative to the current one unless `from` names a folder. Reports a failure at `offset`. */
  readFile(path: string, offset: number, from?: string): IncludedFile | undefined;
  /** The same, but says nothing if there is no such file. */
  findFile(path: string, offset: number, from?: string): IncludedFile | undefined;
}

export interface CodeContext extends ReadContext {
  /** Where the block starts in `source`. */
  readonly start: number;
}

/** What is left of a line after its containers' prefixes and its indentation. */
export interface Line extends Span {
  text: string;
  /** Columns of indentation beyond the container's. */
  indent: number;
}

export interface BlockContext extends ReadContext {
  /** The open nodes, from the root inward. */
  readonly ancestors: readonly Parent[];
  /** The line `distance` lines further on, or undefined past the end of the container. */
  peek(distance: number): Line | undefined;
}

/** A rule's functions may be asked about a line more than once, and their nodes thrown away. */
export interface BlockRule {
  /** The characters that its markers can start with. Empty for any. */
  triggers: string;
  /** Whether an opener ends a paragraph with no blank line before it. On by default. */
  interrupts?: boolean;
  open(line: Line, context: BlockContext): Opening | undefined;
  /** Whether a line that it did not open starts with one of its inline markers, and so is not raw HTML. */
  startsText?(line: Line, context: BlockContext): boolean;
  /** Recognises the closer of a `fenced` body at the start of `line`. */
  close?(line: Line, context: BlockContext): Closer | undefined;
  /** For closers that may follow text: the offset of the first one in `line` that the line did not open. */
  trailingCloser?(line: Line, context: BlockContext): number | undefined;
}

export interface Opening {
  /** Core adds the position, the marker ranges and the body. Without a node, the marker leaves no trace. */
  node?: Block;
  /** Where the marker ends: by default with its line, but it may be sooner, or lines later. */
  end?: number;
  /** Without one, the marker is the whole block. */
  body?: Body;
  /** What to report if the body has no closer, in place of core's own words. */
  unclosed?: Problem;
  /**
   * Runs when the body has been read, before its inline text is parsed.
   * Blocks that it returns replace the node.
   */
  finish?(body: BodyText, context: BlockContext): Block[] | undefined;
}

export interface BodyText {
  /** The body's source, without container prefixes and common indentation. */
  text(): string;
  /** The body's lines, for `raw` bodies. */
  lines(): Line[];
  closed: boolean;
}

export type Body =
  /**
   * Markdown up to a closer. `closer` is how to write one, for hints. With `dedent`, indentation means
   * nothing.
   */
  | { kind: "fenced"; key: string; closer: string; dedent?: boolean }
  /**
   * Lines that are not parsed, up to the first that `closes`.
   * It returns where the closer starts in the text, or -1.
   */
  | {
      kind: "raw";
      closer: string;
      closes(text: string): number;
      /** With it, reading goes on after the closer. Otherwise the closer takes the rest of its line. */
      closerLength?: number;
      /** Whether the body ends before this line, unclosed. */
      stopsAt?(text: string): boolean;
    }
  /**
   * Markdown on the following lines that are indented by `width` more than the marker's container.
   * With `lazy`, a paragraph may run on unindented.
   */
  | { kind: "indented"; width: number; lazy?: boolean }
  /** The rest of the block quote whose first line is the marker. */
  | { kind: "quoted" }
  /** Markdown up to the next opener with the same key, or the end of the container. */
  | { kind: "section"; key: string }
  /** Another file's Markdown, or the ranges of its text in `parts`. */
  | { kind: "included"; file: IncludedFile; parts?: Span[] };

export interface Closer {
  /** Where the marker ends, if before the end of its line. */
  end?: number;
  /** Whether it closes a body that was opened with this key. The innermost match wins. */
  matches(key: string): boolean;
  /** With no match, it still closes every body that its rule has open. */
  unwinds?: boolean;
  /** With no match it is ordinary text, where it would otherwise be a stray closer. */
  optional?: boolean;
  /** The line is no closer, but cannot stand in the body. That ends as unclosed, and the line is read again. */
  implied?: boolean;
}

export interface InlineRule {
  /** The punctuation that its markers can start with. */
  triggers: string;
  /** Tries to read `context.source` at `start`, and no further than `context.end`. */
  read(start: number, context: InlineContext): InlineMatch | undefined;
}

export interface InlineContext extends ReadContext {
  readonly end: number;
  /** Reads a Markdown link's `[text](url)` or `[text][label]` that starts at `start`. */
  link(start: number): { label: Span; url: string; title: string | null; end: number } | undefined;
  /** The offset of the `]` that matches the `[` at `start`, or -1. */
  labelEnd(start: number): number;
}

/** `end` is the offset just past the marker. */
export type InlineMatch = { end: number } & (
  | /** A whole node, whose children are parsed from `content`. Without a node, the marker leaves no trace. */
  { node?: Inline; content?: Span }
  /** The start of a node that lasts until a `close` with the same key. */
  | { open: string; node: InlineComponent; closer: string }
  | { close: string }
  /** Props for the element that the marker touches. With none there, the marker stays text. */
  | { attach: Props }
);

/** A pair such as `==a==`, matched by the flanking rules of emphasis. */
export interface DelimiterRule {
  /** A run of one character. */
  marker: string;
  /** Stricter rules: the pair holds no space, as `x^2^`, or neither marker stands inside a word. */
  place?: "in-one-word" | "around-words";
  create(): Inline & Parent;
}
