import type { AnyComponent, Component, Document, InlineComponent, PluginContext } from "@marquetry/core";
import { TexMacros } from "@marquetry/render-kit";
import { drawComponent, drawInlineComponent } from "./components/draw-component.ts";
import { withHeader } from "./components/header.ts";
import { stack } from "./layout/flow.ts";
import { drawBlocks } from "./markdown/blocks.ts";
import { Footnotes } from "./markdown/footnotes.ts";
import type { TerminalOptions } from "./options.ts";
import { lineWriter } from "./text/ansi.ts";
import type { Line, Span } from "./text/spans.ts";

const DEFAULT_WIDTH = 80;
/** One wide character. */
const LEAST_WIDTH = 2;

/** The state of one rendering. */
export class Page {
  readonly document: Document;
  readonly options: TerminalOptions;
  readonly context: PluginContext;
  readonly footnotes: Footnotes = new Footnotes(this);
  /** Components whose plugin has thrown. Trying again would double the work at each level of nesting. */
  readonly failed = new Set<AnyComponent>();
  readonly texMacros: TexMacros = new TexMacros();
  /** How many lists hold the node that is being drawn. */
  listDepth = 0;

  constructor(document: Document, options: TerminalOptions, context: PluginContext) {
    this.document = document;
    this.options = options;
    this.context = context;
  }

  /** Whether styles show. If not, punctuation has to say what they would. */
  get hasStyles(): boolean {
    return (this.options.colors ?? "none") !== "none";
  }

  /** Components are drawn with Markdown, so Markdown reaches them through the page. */
  drawComponent(node: Component, width: number): Line[] {
    return drawComponent(node, width, this);
  }

  drawInlineComponent(node: InlineComponent): Span[] {
    return drawInlineComponent(node, this);
  }

  draw(): string {
    const width = Math.max(LEAST_WIDTH, Math.floor(this.options.width ?? DEFAULT_WIDTH));
    const blocks = this.options.header ? withHeader(this.document) : this.document.tree.children;
    const lines = stack([drawBlocks(blocks, width, this), this.footnotes.drawSection(width)]);
    return lines.map(lineWriter(this.options)).join("\n");
  }
}
