import { bodyOf, type Component, type Document, type Node, type Position } from "@marquetry/core";

/** What can stand before a block on its line: indentation, quote marks and list markers. */
const CONTAINER_PREFIX = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t]))*/;
const BLANK = /^[ \t>]*$/;

/** A page's source, from which nodes are cut without the prefixes of their containers. */
export class SourceText {
  readonly #lines: string[];
  readonly #document: Document;
  readonly #isInPage: (position: Position) => boolean;

  constructor(document: Document, isInPage: (position: Position) => boolean) {
    this.#document = document;
    this.#lines = document.source?.replace(/^\uFEFF/, "").split(/\r\n?|\n/) ?? [];
    this.#isInPage = isInPage;
  }

  /** What follows the last line of text: nothing, a line end, or blank lines too. */
  get ending(): string {
    if (this.#lines.length === 0) return "\n";
    const last = this.#lines.findLastIndex((line) => line.trim() !== "");
    return ["", ...this.#lines.slice(last + 1)].join("\n");
  }

  blankLinesBeforeBody(head: string): string {
    const hasHead = head !== "";
    const firstLine = this.#document.tree.children[0]?.position?.start.line;
    if (this.#lines.length === 0 && firstLine === head.split("\n").length + 1) return "";
    const from = this.#document.frontmatterSource?.position.end.line ?? 0;
    if (this.#lines.length === 0 || (from === 0 && hasHead)) return hasHead ? "\n" : "";
    if (from > 0 && !hasHead) return "";
    const count = this.#lines.slice(from).findIndex((line) => line.trim() !== "");
    return this.#lines
      .slice(from, from + Math.max(0, count))
      .map((line) => `${line}\n`)
      .join("");
  }

  /** Lines by number, both ends included. */
  lines(first: number, last: number): string {
    return this.#lines.slice(first - 1, last).join("\n");
  }

  /** The column at which a node starts, counted from the innermost quote mark. */
  columnOf(node: Node): number | undefined {
    const position = this.#positionOf(node);
    return position && this.#marginOf(position).indent;
  }

  /**
   * A node's source.
   * `lead` columns of its own indentation are kept, and all else before it is taken off each line.
   */
  cut(node: Node, lead = 0): string | undefined {
    const position = this.#positionOf(node);
    if (!position) return undefined;
    const { start, end } = position;
    // Finding the margin reads the line so far, which thousands of nodes may share.
    if (lead === 0 && start.line === end.line)
      return (this.#lines[start.line - 1] ?? "").slice(start.column - 1, end.column - 1);
    const { quotes, indent, before } = this.#marginOf(position);
    const lines = this.#lines.slice(start.line - 1, end.line);
    const last = lines.length - 1;
    lines[last] = (lines[last] ?? "").slice(0, end.column - 1);

    const first = BLANK.test(before) && lead > 0 ? strip(lines[0] ?? "", quotes, indent - lead) : undefined;
    const rest = lines.slice(1).map((line) => strip(line, quotes, indent - lead));
    return [first ?? " ".repeat(lead) + lines[0]?.slice(start.column - 1), ...rest].join("\n");
  }

  /** An inline node's source, with no indentation on its later lines. */
  cutInline(node: Node): string | undefined {
    return this.cut(node)?.replace(/\n[ \t]+/g, "\n");
  }

  /** The spaces that end a block's last line. */
  trailingSpace(node: Node): string {
    const end = this.#positionOf(node)?.end;
    const rest = end ? (this.#lines[end.line - 1]?.slice(end.column - 1) ?? "") : "";
    return rest.trim() === "" ? rest : "";
  }

  /** The line ends and blank lines between two blocks, if nothing else stood there. */
  gap(above: Node, below: Node, verbatim: boolean): string | undefined {
    // A tree from JSON has no source, but its positions still say which blocks touched.
    if (this.#lines.length === 0) {
      return above.position && above.position.end.line + 1 === below.position?.start.line ? "\n" : undefined;
    }
    const end = this.#positionOf(above)?.end;
    const start = this.#positionOf(below)?.start;
    if (!end || !start || start.line <= end.line) return undefined;
    const between = this.#lines.slice(end.line, start.line - 1);
    if (!between.every((line) => BLANK.test(line))) return undefined;
    return `\n${between.map((line) => (verbatim && !line.includes(">") ? `${line}\n` : "\n")).join("")}`;
  }

  isPadded(node: Component): boolean {
    const { open, close } = node.data?.markers ?? {};
    if (!open || !close || !this.#positionOf(node) || bodyOf(node).length === 0) return false;
    return [open.end.line, close.start.line - 2].every((index) => BLANK.test(this.#lines[index] ?? "-"));
  }

  #positionOf({ position }: Node): Position | undefined {
    return this.#lines.length > 0 && position && this.#isInPage(position) ? position : undefined;
  }

  #marginOf({ start }: Position): { quotes: number; indent: number; before: string } {
    const before = this.#lines[start.line - 1]?.slice(0, start.column - 1) ?? "";
    const prefix = CONTAINER_PREFIX.exec(before)?.[0] ?? "";
    const quoted = /^.*> ?/.exec(prefix)?.[0] ?? "";
    return { quotes: quoted.split(">").length - 1, indent: widthOf(before) - widthOf(quoted), before };
  }
}

function widthOf(text: string): number {
  if (!text.includes("\t")) return text.length;
  let width = 0;
  for (const character of text) width += character === "\t" ? 4 - (width % 4) : 1;
  return width;
}

/** Takes quote marks, then columns of indentation, off a line. A tab that is cut through leaves spaces. */
function strip(line: string, quotes: number, indent: number): string {
  let at = 0;
  for (let taken = 0; taken < quotes; taken++) at += /^[ \t]*> ?/.exec(line.slice(at))?.[0].length ?? 0;
  let column = widthOf(line.slice(0, at));
  const goal = column + indent;
  for (; column < goal && (line[at] === " " || line[at] === "\t"); at++) {
    column += line[at] === "\t" ? 4 - (column % 4) : 1;
  }
  return " ".repeat(indent > 0 ? Math.max(0, column - goal) : 0) + line.slice(at);
}
