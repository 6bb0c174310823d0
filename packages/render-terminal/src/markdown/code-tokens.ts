import type { Code, HighlightToken } from "@marquetry/core";
import { markText } from "@marquetry/render-kit";
import type { Page } from "../page.ts";
import { cellsOf } from "../text/cells.ts";
import { type Line, PLAIN, type Style, span } from "../text/spans.ts";

const TAB_CELLS = 4;

/** As Base16's styling guide has it. Variables, operators and punctuation keep the text's own colour. */
const LOOKS: [classes: string, style: Style][] = [
  ["comment prolog doctype cdata shebang", { dim: true, italic: true }],
  ["keyword atrule important directive", { color: "purple" }],
  ["string char attr-value inserted", { color: "green" }],
  ["number boolean constant symbol attr-name null", { color: "orange" }],
  ["function function-definition macro title property key", { color: "blue" }],
  ["class-name builtin namespace type-definition", { color: "yellow" }],
  ["regex escape url entity coord variable", { color: "cyan" }],
  ["tag selector deleted", { color: "red" }],
  ["bold", { bold: true }],
  ["italic", { italic: true }],
  ["mq-text-marked", { inverse: true }],
  ["mq-text-inserted", { color: "green", underline: true }],
  ["mq-text-deleted", { color: "red", strike: true }],
];
const STYLES = new Map(
  LOOKS.flatMap(([classes, style]) => classes.split(" ").map((name) => [name, style] as const)),
);

/** A block's lines, coloured, with tabs turned into spaces. */
export function codeLines(node: Code, page: Page): Line[] {
  let line: Line = [];
  let column = 0;
  const lines = [line];

  function add(token: HighlightToken, style: Style): void {
    if (typeof token !== "string") {
      const own = token.classes.map((name) => STYLES.get(name)).find(Boolean);
      for (const child of token.children) add(child, own ? { ...style, ...own } : style);
      return;
    }
    for (const piece of token.split(/([\t\n])/)) {
      if (piece === "\n") {
        line = [];
        column = 0;
        lines.push(line);
      } else if (piece !== "") {
        const next = span(piece === "\t" ? " ".repeat(TAB_CELLS - (column % TAB_CELLS)) : piece, style);
        line.push(next);
        column += cellsOf(next.text);
      }
    }
  }

  for (const token of tokensOf(node, page)) add(token, PLAIN);
  return lines;
}

function tokensOf(node: Code, page: Page): HighlightToken[] {
  if (!page.hasStyles) return [node.value];
  return markText(highlight(node, page) ?? [node.value], node, page.document.safe ?? false);
}

function highlight(node: Code, { context: { registry, report } }: Page): HighlightToken[] | undefined {
  try {
    return node.lang ? registry.highlighter?.highlight(node.value, node.lang) : undefined;
  } catch (error) {
    report(registry.failure("highlighter", error), node);
    return undefined;
  }
}
