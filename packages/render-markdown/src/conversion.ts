import {
  type Block,
  bodyOf,
  type Component,
  type ComponentDefinition,
  type Dialect,
  type Document,
  type Inline,
  type Node,
  type Parent,
  type Problem,
  type RenderContext,
  titleOf,
  type WriteContext,
  type Writer,
  walk,
} from "@marquetry/core";
import { type Frame, writeSequence } from "./blocks/sequence.ts";
import { fallbackFor } from "./components/fallbacks.ts";
import { writeInlines } from "./inline/write-inlines.ts";
import { SourceText } from "./source/source-text.ts";
import { Target } from "./target/target.ts";
import type { MarkdownTargetOptions } from "./write-document.ts";

/** One page on its way into one dialect. It is also what the syntaxes' writers see. */
export class Conversion implements WriteContext {
  readonly source: SourceText;
  readonly target: Target;
  readonly ancestors: Parent[] = [];
  /** How many raw HTML elements are open around the current block. */
  openHtml = 0;
  #isTrial = false;
  #reservedInLabel = "";
  #memory = new Map<string, unknown>();
  readonly #reported = new Set<string>();
  /** The included file that each position points into. */
  readonly #files = new WeakMap<object, string>();

  constructor(
    readonly document: Document,
    dialect: Dialect,
    readonly options: MarkdownTargetOptions,
    private readonly context: RenderContext,
  ) {
    walk(document.tree, (node, _parent, file) => {
      if (file !== undefined && node.position) this.#files.set(node.position.start, file);
    });
    this.source = new SourceText(document, (position) => !this.#files.has(position.start));
    this.target = new Target(dialect, document, options, context);
  }

  get insideHtml(): boolean {
    return this.openHtml > 0;
  }

  definition(name: string): ComponentDefinition | undefined {
    return this.context.registry.resolve(name)?.definition;
  }

  blocks(nodes: Block[], parent: Parent, frame: Frame = {}): string {
    this.ancestors.push(parent);
    const text = writeSequence(nodes, this, frame);
    this.ancestors.pop();
    return text;
  }

  body(node: Component): string {
    return this.blocks(bodyOf(node), node);
  }

  inlines(nodes: Inline[], reserved = ""): string {
    return writeInlines(nodes, "line", this, reserved + this.#reservedInLabel);
  }

  /**
   * Has a writer write an inline component. Its label is judged alone, but a backtick there can pair with one
   * outside it, and to the MDX compiler so can a mark of emphasis. So those are always escaped.
   */
  inlineWith(writer: Writer, node: Inline): string | undefined {
    const outer = this.#reservedInLabel;
    this.#reservedInLabel = this.target.style.mdx ? "`*_~" : "`";
    try {
      return writer.inline?.(node, this);
    } finally {
      this.#reservedInLabel = outer;
    }
  }

  title(node: Component, reserved = ""): string {
    return this.inlines(titleOf(node)?.children ?? [], reserved);
  }

  isPadded(node: Component): boolean {
    return this.source.isPadded(node);
  }

  memory<Value>(key: string, create: () => Value): Value {
    if (!this.#memory.has(key)) this.#memory.set(key, create());
    return this.#memory.get(key) as Value;
  }

  /** Runs a writer only to see what it would do: nothing that it reports or remembers is kept. */
  trial<Result>(write: () => Result): Result {
    const wasTrial = this.#isTrial;
    const memory = this.#memory;
    this.#isTrial = true;
    this.#memory = new Map();
    try {
      return write();
    } finally {
      this.#isTrial = wasTrial;
      this.#memory = memory;
    }
  }

  report(problem: Problem, node?: Node): void {
    if (this.#isTrial) return;
    const placed = node?.position ? node : this.ancestors.findLast((parent) => parent.position);
    const start = placed?.position?.start;
    const file = start && this.#files.get(start);
    const key = `${file}:${start?.offset}:${problem.message}`;
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.context.report(problem, placed, file);
  }

  fallBack(node: Component): Block[] {
    const { blocks, outcome } = fallbackFor(node, this.target.style);
    this.lose(node, `"${node.name}"${this.ancestors.length > 0 ? " here" : ""}`, outcome);
    return blocks;
  }

  lose(node: Node, what: string, outcome: string, hint = this.#hintForLoss): void {
    const message = `${this.target.dialect.name} cannot say ${what}: ${outcome}.`;
    this.report({ id: "conversion-loss", message, hint }, node);
  }

  get #hintForLoss(): string {
    const isOurs = ["marquetry", "auto"].includes(this.target.dialect.name);
    return isOurs ? "Check the result." : "Check the result. Converting to marquetry instead loses nothing.";
  }
}
