import { type AnyComponent, bodyOf, type Document, titleOf } from "@marquetry/core";
import { box, type Frame } from "../layout/box.ts";
import type { Content } from "../layout/flow.ts";
import { drawBlocks } from "../markdown/blocks.ts";
import { drawInlines } from "../markdown/inlines.ts";
import type { Page } from "../page.ts";
import { BREAK, type Line, type Span, type Style, span } from "../text/spans.ts";
import { wrap } from "../text/wrap.ts";

/** Returns a component's lines, or plain text. What is too wide is cut, and control characters are replaced. */
export type TerminalDrawing = (node: AnyComponent, terminal: TerminalContext) => Line[] | string;

/** What a drawing works with. */
export interface TerminalContext {
  /** The cells that the component may take. In a line of text there is no limit. */
  readonly width: number;
  readonly document: Document;
  /** A piece of text in a style. */
  text(value: string, style?: Style): Span;
  /** The component's title, which may be empty. */
  title(): Span[];
  /** The component's children, without the title. */
  body(width?: number): Line[];
  /** Running text, broken between words. */
  wrap(spans: Span[], width?: number): Line[];
  /** A rounded box around the body, or around other content. */
  box(frame: Frame, content?: Content): Line[];
}

export function createContext(node: AnyComponent, width: number, page: Page): TerminalContext {
  const isBlock = node.type === "component";
  const body = (inner: number = width): Line[] =>
    isBlock ? drawBlocks(bodyOf(node), inner, page) : [drawInlines(node.children, page)];
  return {
    width,
    document: page.document,
    text: span,
    title: () => drawInlines((isBlock && titleOf(node)?.children) || [], page),
    body,
    wrap: (spans, inner = width) => wrap(spans, inner),
    box: (frame, content = body) => (isBlock ? box(frame, width, content) : content(width)),
  };
}

/** What a drawing returned, as lines that are safe to show. */
export function linesOf(drawn: Line[] | string, width: number): Line[] {
  if (typeof drawn === "string") return drawn.split("\n").flatMap((line) => wrap([span(line)], width));
  return drawn.map((line) =>
    line.map((part) => (part === BREAK ? span(" ") : { ...part, ...span(part.text, part.style) })),
  );
}
