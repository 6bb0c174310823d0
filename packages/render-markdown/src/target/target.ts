import {
  type Block,
  type Dialect,
  type Document,
  type Html,
  type Node,
  type RenderContext,
  type Writer,
  type WritingStyle,
  walk,
} from "@marquetry/core";
import type { MarkdownTargetOptions } from "../write-document.ts";

export interface SyntaxWriter {
  syntax: string;
  writer: Writer;
}

export interface Reading {
  blocks: Block[];
  /** Whether the reader found nothing wrong with how the text is written. */
  isClean: boolean;
}

/** Complaints about what a text says, or about its being cut out of its page, rather than how it is written. */
const NOT_ABOUT_SPELLING =
  /^(?:component-unknown|prop-|child-outside|content-outside|include-|guide-|table-cell-excess)/;

/** The dialect being written: its writers, and its reader, which is the judge of what any text will mean. */
export class Target {
  readonly style: WritingStyle;
  readonly writers: SyntaxWriter[];
  readonly escapes: RegExp[];
  /** The page's link and footnote definitions as lines of Markdown, by label. */
  readonly #definitions = new Map<string, string>();

  constructor(
    readonly dialect: Dialect,
    private readonly document: Document,
    private readonly options: MarkdownTargetOptions,
    private readonly context: RenderContext,
  ) {
    this.style = dialect.writing ?? {};
    // `auto` reads every notation, and is written in ours.
    const written = (dialect.name === "auto" && context.registry.dialects.get("marquetry")) || dialect;
    this.writers = writersOf(written, context);
    // Even so, text must not pass for any notation that `auto` reads.
    const guards = written === dialect ? this.writers : writersOf(dialect, context);
    this.escapes = guards.flatMap(({ writer }) => writer.escapes ?? []);
    walk(document.tree, (node) => {
      if (
        node.type === "definition" &&
        (dialect.markdown.looseDefinitions || !this.#definitions.has(node.identifier))
      ) {
        this.#definitions.set(
          node.identifier,
          `[${node.identifier}]: ${writeDestination(node.url, node.title)}`,
        );
      } else if (node.type === "footnoteDefinition" && this.hasFootnotes) {
        this.#definitions.set(`^${node.identifier}`, `[^${node.identifier}]: note`);
      }
    });
  }

  get hasFootnotes(): boolean {
    return this.dialect.markdown.footnotes === true && this.style.footnotes !== false;
  }

  literal(code: string): string {
    return this.writers.reduce((text, { writer }) => writer.literal?.(text) ?? text, code);
  }

  /** Raw HTML as the target accepts it. */
  html(node: Html, isBlock: boolean): string {
    return this.writers.find(({ writer }) => writer.html)?.writer.html?.(node, isBlock) ?? node.value;
  }

  /** A page that is in the dialect already is written only because its tree was changed. */
  get isSourceDialect(): boolean {
    return this.document.dialect === this.dialect.name;
  }

  defines(label: string): boolean {
    return this.#definitions.has(label);
  }

  /** The syntax that read a node is asked first, so that its spelling stays where it can. */
  writersFor(node: Node): Writer[] {
    const isOwn = ({ syntax }: SyntaxWriter): number => Number(syntax === node.data?.syntax);
    return this.writers.toSorted((a, b) => isOwn(b) - isOwn(a)).map(({ writer }) => writer);
  }

  /** Reads a piece of a page as it would be read in place, with the definitions that it uses. */
  read(text: string): Reading {
    const labels = new Set(
      [...text.matchAll(/(?<!(?<!\\)\\)\[((?:[^[\]\\]|\\.){1,999})\]/gs)].map(([, label = ""]) =>
        normalise(label),
      ),
    );
    const definitions = [...labels].flatMap((label) => this.#definitions.get(label) ?? []);
    // The rule keeps the piece from being front matter, or part of a footnote above it.
    const head = [...definitions, "***"];
    const { tree, diagnostics } = this.context.parse(`${head.join("\n\n")}\n${text}\n`, {
      dialect: this.dialect,
      file: this.#file,
      root: this.document.root,
      readFile: () => "",
      transforms: false,
    });
    return {
      blocks: tree.children.slice(tree.children.findIndex((block) => block.type === "thematicBreak") + 1),
      isClean: diagnostics.every(({ id, severity }) => severity === "info" || NOT_ABOUT_SPELLING.test(id)),
    };
  }

  /** The page's name once it is written, since a tool may read `.md` and `.mdx` differently. */
  get #file(): string | undefined {
    return this.document.file?.replace(/\.(?:mdx?|mq)$/i, this.dialect.extension ?? ".md");
  }

  readPage(text: string): Document {
    return this.context.parse(text, {
      dialect: this.dialect,
      file: this.#file,
      root: this.document.root,
      readFile: this.options.readFile,
      transforms: false,
    });
  }
}

function writersOf({ syntaxes }: Dialect, { registry }: RenderContext): SyntaxWriter[] {
  return Object.entries(syntaxes).flatMap(([syntax, settings]) => {
    const writer = settings.readOnly ? undefined : registry.syntaxes.get(syntax)?.writer?.(settings);
    return writer ? [{ syntax, writer }] : [];
  });
}

function normalise(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase().toUpperCase().toLowerCase();
}

/** The inside of a link's parentheses, or what follows a definition's colon. */
export function writeDestination(url: string, title: string | null): string {
  const literal = (text: string): string => text.replace(/\\|&(?=#?\w+;)/g, "\\$&").replaceAll("\n", "&#10;");
  const isBare = /^[^\s<>()]+$/.test(url.replace(/\([^\s<>()]*\)/g, "x"));
  const address = isBare ? literal(url) : `<${literal(url).replace(/[<>]/g, "\\$&")}>`;
  return title ? `${address} "${literal(title).replaceAll('"', '\\"')}"` : address;
}
