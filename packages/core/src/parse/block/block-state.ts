import type { Token } from "markdown-it";
import type { BlockRule, Line } from "../../plugin/syntax.ts";
import type { SourceFile } from "../../text/source-file.ts";
import type { Block, Blockquote, Component, List, ListItem, Node, Parent } from "../../tree/nodes.ts";
import { engine } from "../engine.ts";
import type { Grammar } from "../grammar.ts";
import type { Page } from "../page.ts";
import { BlockReading } from "./block-reading.ts";
import { lineTables } from "./line-tables.ts";

/** A body that lasts until a closer, or until the next section. */
export interface Frame {
  rule: BlockRule;
  key: string;
  kind: "fenced" | "section";
}

/** The end of a frame has been found. Every loop inside that frame stops until it has been dealt with. */
export interface Closing {
  frame: Frame;
  line: number;
  start: number;
  end: number;
  /** The closer matched nothing, and ends the frame only by way of recovery. */
  stray?: boolean;
}

/** markdown-it's line tables for one file, plus the tree being built and the containers that are open. */
export class BlockState extends engine.block.State {
  readonly page: Page;
  readonly grammar: Grammar;
  readonly file: SourceFile;
  readonly reading: BlockReading;
  readonly ancestors: Parent[];
  /** The files being read, from the page inward. */
  readonly includeChain: string[];
  frames: Frame[] = [];
  closing: Closing | undefined;
  /** A list and its items are one level. */
  depth = 0;
  quoteDepth = 0;
  /** Whether markers count at any indentation. */
  loose: boolean;
  /** The line before which the innermost container ends. */
  endLine = 0;
  /** Where the block that is being read starts. */
  blockStart = 0;
  /** The component that the next block quote becomes. */
  quotedComponent: Component | undefined;
  /** markdown-it's rules fill in the token that `push` returns. Only a list's number is read back. */
  readonly #token = new this.Token("", "", 0);

  constructor(page: Page, file: SourceFile, ancestors: Parent[], includeChain: string[]) {
    super("", engine, {}, []);
    this.src = file.text;
    Object.assign(this, lineTables(file));
    this.page = page;
    this.grammar = page.grammar;
    this.file = file;
    this.ancestors = ancestors;
    this.includeChain = includeChain;
    this.loose = this.grammar.markdown.dedent === true || this.grammar.markdown.indentedCode === false;
    this.reading = new BlockReading(this);
  }

  get parent(): Parent {
    return this.ancestors[this.ancestors.length - 1] as Parent;
  }

  /** Where a line's text starts, after prefixes and indentation. */
  startOf(line: number): number {
    return (this.bMarks[line] as number) + (this.tShift[line] as number);
  }

  endOf(line: number): number {
    return this.eMarks[line] as number;
  }

  /** The column of a line's text. It is -1 on a line that continues a quoted paragraph without `>`. */
  columnOf(line: number): number {
    return this.sCount[line] as number;
  }

  /** Negative on a line that is outside the innermost container. */
  indentOf(line: number): number {
    return this.columnOf(line) - this.blkIndent;
  }

  firstCodeOf(line: number): number {
    return this.src.charCodeAt(this.startOf(line));
  }

  /** Whether a line is too deep to start anything but indented code. */
  isTooIndented(line: number): boolean {
    return !this.loose && this.indentOf(line) >= 4;
  }

  lineAt(line: number, start = this.startOf(line)): Line {
    const end = this.endOf(line);
    return { text: this.src.slice(start, end), start, end, indent: Math.max(0, this.indentOf(line)) };
  }

  /** Lines that lose no prefix are one slice of the file. */
  override getLines(begin: number, end: number, indent: number, keepLastEnd: boolean): string {
    let line = begin + 1;
    while (indent === 0 && line < end && this.bMarks[line] === this.endOf(line - 1) + 1) line++;
    if (indent !== 0 || line !== end) return super.getLines(begin, end, indent, keepLastEnd);
    return this.src.slice(this.bMarks[begin], this.endOf(end - 1) + (keepLastEnd ? 1 : 0));
  }

  /** Goes on after a marker. Text that follows it on its line is read as a line of its own. */
  resumeAt(offset: number): void {
    const line = this.file.lineOf(offset);
    const next = this.skipSpaces(offset);
    this.line = next < this.endOf(line) ? line : line + 1;
    if (this.line > line) return;
    this.bMarks[line] = next;
    this.tShift[line] = 0;
    this.sCount[line] = this.blkIndent;
  }

  append(node: Block | ListItem, start: number, end: number): void {
    node.position = this.file.position(start, end);
    (this.parent.children as Node[]).push(node);
  }

  /** Builds quotes, lists and rules as markdown-it's own rules announce them. */
  override push(type: string, _tag: string, nesting: -1 | 0 | 1): Token {
    if (nesting < 0) this.#leave();
    else if (type === "hr") this.#appendRule(this.endOf(this.line - 1));
    else if (type === "list_item_open") this.#enterItem();
    else if (type === "blockquote_open")
      this.#enter(this.quotedComponent ?? { type: "blockquote", children: [] });
    else if (nesting > 0) {
      const ordered = type === "ordered_list_open";
      const start = ordered
        ? Number.parseInt(this.src.slice(this.blockStart, this.blockStart + 10), 10)
        : null;
      const list: List = { type: "list", ordered, start, spread: false, children: [] };
      if (!ordered && this.src[this.blockStart] !== "-") list.data = { bullet: this.src[this.blockStart] };
      this.#enter(list);
    }
    return this.#token;
  }

  #enter(node: Blockquote | Component | List): void {
    this.append(node, this.blockStart, this.blockStart);
    this.ancestors.push(node);
    this.depth++;
  }

  #appendRule(end: number): void {
    // Where `---` has a meaning of its own, it must be told from the other spellings.
    const spelling = this.grammar.markdown.dashesAreRules && {
      data: { rule: this.src.slice(this.blockStart, end).trim() },
    };
    this.append({ type: "thematicBreak", ...spelling }, this.blockStart, end);
  }

  #enterItem(): void {
    const item: ListItem = { type: "listItem", checked: null, spread: false, children: [] };
    this.append(item, this.startOf(this.line), this.endOf(this.line));
    this.ancestors.push(item);
  }

  #leave(): void {
    const node = this.ancestors.pop() as Parent;
    if (node.type !== "listItem") this.depth--;
    if (!node.position) return;
    if (node.type === "list" || node.type === "listItem") {
      node.spread = hasGap(node.children);
      node.position.end = node.children.at(-1)?.position?.end ?? node.position.end;
      // An item whose own line holds the closer of an outer container ends before that closer.
      const cut = this.closing && this.file.point(this.closing.start);
      if (cut && cut.offset < node.position.end.offset) node.position.end = cut;
    } else {
      node.position.end = this.file.point(this.endOf(this.line - 1));
    }
  }
}

function hasGap(siblings: Node[]): boolean {
  for (let index = 1; index < siblings.length; index++) {
    const above = siblings[index - 1]?.position;
    const below = siblings[index]?.position;
    if (above && below && below.start.line > above.end.line + 1) return true;
  }
  return false;
}
