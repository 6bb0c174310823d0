import { type Block, type Heading, type Inline, isComponent, type Paragraph } from "@marquetry/core";
import { blocksOfHtml } from "../html/blocks.ts";
import { dashes } from "../layout/box.ts";
import { aligned, hang, indent, stack } from "../layout/flow.ts";
import type { Page } from "../page.ts";
import { widestOf } from "../text/cells.ts";
import { DIM, type Line, PLAIN, type Style, span } from "../text/spans.ts";
import { wrap } from "../text/wrap.ts";
import { drawCode } from "./code.ts";
import { drawInlines } from "./inlines.ts";
import { drawList } from "./lists.ts";
import { mathText } from "./math.ts";
import { drawTable } from "./tables.ts";

const HEADING_STYLES: Record<Heading["depth"], Style> = {
  1: { bold: true, color: "purple" },
  2: { bold: true, color: "blue" },
  3: { bold: true, color: "cyan" },
  4: { bold: true },
  5: { bold: true, italic: true },
  6: { italic: true },
};
const QUOTE_BAR = [span("▎ ", DIM)];

export function drawBlocks(blocks: readonly Block[], width: number, page: Page, align?: unknown): Line[] {
  const parts: Line[][] = [];
  for (const [index, block] of blocks.entries()) {
    const lines = drawBlock(block, width, page);
    const isProse = block.type === "paragraph" || block.type === "heading";
    const placed = isProse
      ? lines.flatMap((line) => aligned([line], width, align))
      : aligned(lines, width, align);
    const above = formsGroup(blocks[index - 1], block) ? parts.at(-1) : undefined;
    if (above) for (const line of placed) above.push(line);
    else parts.push(placed);
  }
  return stack(parts);
}

function formsGroup(before: Block | undefined, block: Block): boolean {
  return ["details", "abbreviation"].some((name) => isComponent(before, name) && isComponent(block, name));
}

export function drawBlock(node: Block, width: number, page: Page): Line[] {
  switch (node.type) {
    case "paragraph":
      return drawPictures(node, width, page) ?? wrap(drawInlines(node.children, page), width);
    case "title":
      return wrap(drawInlines(node.children, page, { bold: true }), width);
    case "heading":
      return drawHeading(node, width, page);
    case "code":
      return drawCode(node, width, page);
    case "list":
      return drawList(node, width, page);
    case "table":
      return drawTable(node, width, page);
    case "blockquote":
      return hang(QUOTE_BAR, width, (inner) => drawBlocks(node.children, inner, page), QUOTE_BAR);
    case "thematicBreak":
      return [[span(dashes(width), DIM)]];
    case "html":
      return node.data?.unpublished ? [] : drawBlocks(blocksOfHtml(node.value), width, page);
    case "math": {
      const rows = mathText(node.value, page, true).split("\n");
      return indent(4, width, (inner) => rows.flatMap((row) => wrap([span(row, { italic: true })], inner)));
    }
    case "component":
      return page.drawComponent(node, width);
    case "footnoteDefinition":
      page.footnotes.noteDefinition();
      return [];
    case "definition":
      return [];
  }
}

/** The level shows without colour too: by the rule under the first two, and by hashes after that. */
function drawHeading({ depth, children }: Heading, width: number, page: Page): Line[] {
  const style = HEADING_STYLES[depth];
  const text = drawInlines(children, page, style);
  const mark = { color: style.color, dim: !style.color };
  if (depth > 2) return hang([span(`${"#".repeat(depth)} `, mark)], width, (inner) => wrap(text, inner));
  const lines = wrap(text, width);
  return [...lines, [span((depth === 1 ? "━" : "─").repeat(widestOf(lines)), mark)]];
}

function drawPictures({ children }: Paragraph, width: number, page: Page): Line[] | undefined {
  const shown = children.filter((node: Inline) => node.type !== "text" || node.value.trim() !== "");
  if (!page.options.image || !shown.every((node) => node.type === "image")) return undefined;
  return shown.flatMap((image) => {
    const rows = page.options.image?.(image, width);
    return (
      rows?.map((graphic) => [{ text: "", style: PLAIN, graphic }]) ?? wrap(drawInlines([image], page), width)
    );
  });
}
