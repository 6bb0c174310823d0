import type { Block, Heading, ListItem, TableRow } from "@marquetry/core";
import { type HtmlChild, type HtmlElement, rawTextOf, readElements } from "./elements.ts";
import { BLOCK_TAGS, inlinesOf, text } from "./inlines.ts";

/** Raw HTML as the Markdown blocks that say the same. Comments, scripts and styles say nothing. */
export function blocksOfHtml(value: string): Block[] {
  return blocksOf(readElements([{ type: "html", value }]));
}

function blocksOf(children: HtmlChild[]): Block[] {
  const parts: Block[][] = [];
  let run: HtmlChild[] = [];
  const endRun = (): void => {
    if (run.length > 0) parts.push([{ type: "paragraph", children: inlinesOf(run) }]);
    run = [];
  };
  for (const child of children) {
    if (isBlock(child)) {
      endRun();
      parts.push(blocksOfElement(child));
    } else if (run.length > 0 || child.type !== "text" || child.value.trim()) run.push(child);
  }
  endRun();
  return parts.flat();
}

function isBlock(node: HtmlChild): node is HtmlElement {
  if (node.type !== "element" || node.name === "a" || node.name === "template") return false;
  return BLOCK_TAGS.has(node.name) || node.children.some(isBlock);
}

function blocksOfElement(element: HtmlElement): Block[] {
  const { name, attributes, children } = element;
  if (/^h[1-6]$/.test(name)) {
    return [{ type: "heading", depth: Number(name[1]) as Heading["depth"], children: inlinesOf(children) }];
  }
  switch (name) {
    case "hr":
      return [{ type: "thematicBreak" }];
    case "pre":
      return [{ type: "code", lang: null, value: rawTextOf(element).replace(/^\n|\n$/g, "") }];
    case "blockquote":
      return [{ type: "blockquote", children: blocksOf(children) }];
    case "summary":
      return [{ type: "title", children: [text("▾ "), ...inlinesOf(children)] }];
    case "dt":
    case "caption":
      return [{ type: "title", children: inlinesOf(children) }];
    case "ul":
    case "ol": {
      const start = Number.parseInt(attributes.start ?? "", 10) || 1;
      return [{ type: "list", ordered: name === "ol", start, spread: false, children: itemsOf(children) }];
    }
    case "table":
      return tableOf(element);
    default: {
      const align = name === "center" ? "center" : attributes.align;
      const blocks = blocksOf(children);
      return align ? [{ type: "component", name: "section", props: { align }, children: blocks }] : blocks;
    }
  }
}

function itemsOf(children: HtmlChild[]): ListItem[] {
  return withoutBlanks(children).map((child) => ({
    type: "listItem",
    checked: null,
    spread: false,
    children: blocksOf([child]),
  }));
}

function tableOf(table: HtmlElement): Block[] {
  const isSection = (node: HtmlChild): node is HtmlElement =>
    node.type === "element" && ["thead", "tbody", "tfoot"].includes(node.name);
  const isRow = (node: HtmlChild): node is HtmlElement => node.type === "element" && node.name === "tr";
  const content = table.children.flatMap((child) => (isSection(child) ? child.children : [child]));
  const cells = content.filter(isRow).map((row) => withoutBlanks(row.children));
  const hasHead = cells[0]?.some((cell) => cell.type === "element" && cell.name === "th");
  const rows = (hasHead ? cells : [[], ...cells]).map(
    (row): TableRow => ({
      type: "tableRow",
      children: row.map((cell) => ({ type: "tableCell", children: inlinesOf([cell]) })),
    }),
  );
  const others = blocksOf(content.filter((child) => !isRow(child)));
  return cells.length > 0 ? [...others, { type: "table", align: [], children: rows }] : others;
}

function withoutBlanks(children: HtmlChild[]): HtmlChild[] {
  return children.filter((child) => child.type !== "text" || child.value.trim() !== "");
}
