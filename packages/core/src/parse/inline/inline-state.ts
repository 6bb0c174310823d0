import type { Token } from "markdown-it";
import type { InlineMatch } from "../../plugin/syntax.ts";
import type { Inline } from "../../tree/nodes.ts";
import { commonMarkFlanking, engine } from "../engine.ts";
import type { Grammar } from "../grammar.ts";
import type { InlineText, Page } from "../page.ts";
import { InlineReading } from "./inline-reading.ts";
import type { LinkParts } from "./links.ts";

const FIRST_CJK = 0x1100;

/** Stands in for markdown-it's token, which is slow to make and has no offsets. */
export class Piece {
  content = "";
  tag = "";
  nesting = 0;
  markup = "";
  info = "";
  /** A finished node, or the one that an opening piece starts. */
  node: Inline | undefined = undefined;
  match: InlineMatch | undefined = undefined;

  constructor(
    public type: string,
    public start: number,
    public end: number,
  ) {}
}

/** markdown-it's inline state, keeping offsets. It is slow to make, so one serves every run of text on a page. */
export class InlineState extends engine.inline.State {
  readonly page: Page;
  readonly grammar: Grammar;
  readonly reading: InlineReading;
  plainText: RegExp;
  /** Where the text in `pending` starts. */
  pendingStart = 0;
  inHeading = false;
  /** What a syntax was told of the link at a `[`, since core is about to ask the same. */
  seenLink: { start: number; posMax: number; parts: LinkParts | undefined } | undefined = undefined;

  constructor(page: Page, first: InlineText) {
    super("", engine, {}, []);
    this.page = page;
    this.grammar = page.grammar;
    this.reading = new InlineReading(this, first);
    this.plainText = this.grammar.plainText;
  }

  /** Forgets all that was learnt of the last run of text. */
  moveTo(text: InlineText): void {
    const { grammar } = this;
    this.src = text.text;
    this.inHeading = text.node.type === "heading";
    this.cache = {};
    this.backticksScanned = false;
    this.skipHtmlSpecial = false;
    // The label of a button is the text of a link, in which an address is no second link.
    this.linkLevel = Number(text.node.type === "inlineComponent" && text.node.props.href !== undefined);
    this.level = 0;
    this.seenLink = undefined;
    this.reading.moveTo(text);
    const hasWww = grammar.markdown.autolinks && text.text.includes("www.");
    this.plainText = hasWww ? grammar.plainTextToWww : grammar.plainText;
  }

  get pieces(): Piece[] {
    return this.tokens as unknown as Piece[];
  }

  /** Adds a piece that covers the source from `start` to `end`, after any text that is pending. */
  add(type: string, start: number, end: number): Piece {
    this.flush(start);
    const piece = new Piece(type, start, end);
    this.pieces.push(piece);
    this.pendingStart = end;
    return piece;
  }

  /** Adds a finished node, and goes on after it. */
  addNode(node: Inline, start: number, end: number): void {
    node.position = this.reading.position({ start, end });
    this.add("node", start, end).node = node;
    this.pos = end;
  }

  flush(end: number): void {
    if (this.pending === "") return;
    const piece = new Piece("text", this.pendingStart, end);
    piece.content = this.pending;
    this.pieces.push(piece);
    this.pending = "";
  }

  override scanDelims(start: number, canSplitWord: boolean): ReturnType<typeof commonMarkFlanking> {
    const run = commonMarkFlanking.call(this, start, canSplitWord);
    const { emphasis } = this.grammar.markdown;
    if (!emphasis || !canSplitWord) return run;
    const end = start + run.length;
    if (emphasis === "cjk") {
      const nearest = Math.max(start && this.src.charCodeAt(start - 1), this.src.charCodeAt(end) || 0);
      return nearest < FIRST_CJK ? run : super.scanDelims(start, canSplitWord);
    }
    run.can_open = end < this.posMax && !engine.utils.isWhiteSpace(this.src.charCodeAt(end));
    run.can_close = start > 0 && !engine.utils.isWhiteSpace(this.src.charCodeAt(start - 1));
    return run;
  }

  /** markdown-it's rules push before they move on. A run of `*` is pushed one character at a time. */
  override push(type: string): Token {
    const start = Math.max(this.pos, this.pendingStart);
    return this.add(type, start, start + 1) as unknown as Token;
  }
}
