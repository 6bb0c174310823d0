import { LIMITS } from "../../limits.ts";
import type { InlineMatch } from "../../plugin/syntax.ts";
import type { Shorthand } from "../../tree/heading-words.ts";
import type { Inline, Parent, Props } from "../../tree/nodes.ts";
import { strayCloser, TOO_DEEP, unclosed } from "../page.ts";
import type { InlineState, Piece } from "./inline-state.ts";

interface OpenNode {
  node: Inline & Parent;
  start: number;
  piece: Piece;
  /** For a syntax's marker: what closes it. Emphasis and its like have none. */
  key?: string;
}

/** Nests a flat run of pieces into nodes, joining neighbouring text. */
export function buildNodes(state: InlineState): Inline[] {
  const builder = new Builder(state);
  for (const piece of state.pieces) builder.take(piece);
  return builder.finish();
}

class Builder {
  readonly #state: InlineState;
  readonly #everyPosition: boolean;
  readonly #roots: Inline[] = [];
  readonly #open: OpenNode[] = [];
  #children = this.#roots;
  /** Pairs past the nesting limit, whose closers must stay text too. */
  #refused = 0;

  constructor(state: InlineState) {
    this.#state = state;
    this.#everyPosition = state.page.options.inlinePositions === true;
  }

  take(piece: Piece): void {
    switch (piece.type) {
      case "text":
        if (piece.content !== "") this.#addText(piece.content, piece);
        break;
      case "text_special":
        this.#addShorthand(piece.info === "entity" ? "entity" : "escape", piece.content, piece);
        break;
      case "node":
        this.#children.push(piece.node as Inline);
        break;
      case "code_inline":
        this.#add({ type: "inlineCode", value: piece.content }, piece, false);
        break;
      case "html_inline":
        this.#add({ type: "html", value: piece.content }, piece, true);
        break;
      case "hardbreak":
        this.#add({ type: "break" }, piece, false);
        break;
      case "em_open":
        this.#enter({ type: "emphasis", children: [] }, piece, piece.start);
        break;
      case "strong_open":
        // markdown-it turns only the inner of the two characters into the marker.
        this.#enter({ type: "strong", children: [] }, piece, piece.start - 1);
        break;
      case "pair_open":
        this.#enter(piece.node as OpenNode["node"], piece, piece.start);
        break;
      case "match":
        this.#takeMatch(piece, piece.match as InlineMatch);
        break;
      default:
        this.#closePair(piece);
    }
  }

  finish(): Inline[] {
    while (this.#open.length > 0) this.#leaveUnclosed(this.#state.posMax);
    return this.#roots;
  }

  #takeMatch(piece: Piece, match: InlineMatch): void {
    if ("open" in match) this.#enter(match.node, piece, piece.start, match.open);
    else if ("close" in match) this.#closeMarker(piece, match.close);
    else if ("attach" in match) this.#attach(piece, match.attach);
    else if (piece.node?.type === "text") this.#addShorthand("name", piece.node.value, piece);
    else if (piece.node) this.#children.push(piece.node);
  }

  #add(node: Inline, piece: Piece, alwaysPositioned: boolean): void {
    if (alwaysPositioned || this.#everyPosition) node.position = this.#state.reading.position(piece);
    this.#children.push(node);
  }

  #addText(value: string, piece: Piece): void {
    const last = this.#children[this.#children.length - 1];
    if (last?.type !== "text") {
      this.#add({ type: "text", value }, piece, false);
      return;
    }
    last.value += value;
    if (last.position) last.position.end = this.#state.reading.position(piece).end;
  }

  /** Tools differ in whether a heading's anchor is made of the value or of its spelling. */
  #addShorthand(kind: Shorthand["kind"], value: string, piece: Piece): void {
    if (value === "" && kind !== "name") return;
    this.#addText(value, piece);
    const written = this.#state.inHeading && this.#state.src.slice(piece.start, piece.end);
    if (!written || (kind === "name" && !written.startsWith(":"))) return;
    const text = this.#children.at(-1) as Inline;
    text.data ??= { shorthands: [] };
    (text.data.shorthands as Shorthand[]).push({ kind, value, written });
  }

  #sourceOf(piece: Piece): string {
    return piece.markup || this.#state.src.slice(piece.start, piece.end);
  }

  #enter(node: OpenNode["node"], piece: Piece, start: number, key?: string): void {
    if (this.#open.length + this.#state.level > LIMITS.nesting) {
      this.#state.reading.report(TOO_DEEP, start);
      this.#addText(this.#sourceOf(piece), piece);
      if (key === undefined) this.#refused++;
      return;
    }
    if (piece.markup[0] === "_") node.data = { underscores: true };
    this.#children.push(node);
    this.#open.push({ node, start, piece, key });
    this.#children = node.children;
  }

  #leave(end: number): OpenNode {
    const left = this.#open.pop() as OpenNode;
    const { node, start } = left;
    if (this.#everyPosition || node.type === "inlineComponent") {
      node.position = this.#state.reading.position({ start, end });
    }
    this.#children = this.#open.at(-1)?.node.children ?? this.#roots;
    return left;
  }

  #leaveUnclosed(end: number): void {
    const { piece } = this.#leave(end);
    if (piece.match && "closer" in piece.match) {
      this.#state.reading.report(unclosed(this.#sourceOf(piece), piece.match.closer), piece);
    }
  }

  #closePair(piece: Piece): void {
    if (this.#refused > 0) {
      this.#refused--;
      this.#addText(this.#sourceOf(piece), piece);
      return;
    }
    while (this.#open.at(-1)?.key !== undefined) this.#leaveUnclosed(piece.start);
    this.#leave(piece.type === "strong_close" ? piece.end + 1 : piece.end);
  }

  /** A marker cannot close across emphasis, whose own closer is still to come. */
  #closeMarker(piece: Piece, key: string): void {
    const index = this.#open.findLastIndex((open) => open.key === key || open.key === undefined);
    if (this.#open[index]?.key !== key) {
      this.#state.reading.report(strayCloser(this.#sourceOf(piece)), piece);
      return;
    }
    while (this.#open.length > index + 1) this.#leaveUnclosed(piece.start);
    const markers = this.#leave(piece.end).node.data?.markers;
    if (markers) markers.close = this.#state.reading.position(piece);
  }

  #attach(piece: Piece, props: Props): void {
    const target = this.#children.at(-1);
    if (!target || target.type === "text" || target.type === "html" || target.type === "break") {
      this.#addText(this.#sourceOf(piece), piece);
      return;
    }
    target.props = { ...target.props, ...props };
    const attributes = this.#state.reading.position(piece);
    target.data = { ...target.data, attributes };
    if (target.position) target.position.end = attributes.end;
  }
}
