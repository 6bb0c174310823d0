import type { Node, Parent } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import type { Page } from "../page.ts";
import { drawProps } from "../text/attributes.ts";
import { withAnnotations } from "./annotations.ts";
import { drawCode } from "./code.ts";
import { drawHeading } from "./headings.ts";
import { drawInlines } from "./inlines.ts";
import { drawList, drawListItem } from "./lists.ts";
import { drawMath } from "./math.ts";
import { drawTable } from "./tables.ts";
import { isUnpublished, withoutPrivateComments } from "./unpublished.ts";

export function drawBlocks(blocks: readonly Node[], parent: Parent, page: Page): string {
  const nodes = withAnnotations(blocks, parent, page);
  let html = "";
  for (let index = 0; index < nodes.length; index++) html += drawBlock(nodes, index, parent, page);
  return html;
}

/** Each block ends its line. */
export function drawBlock(siblings: readonly Node[], index: number, parent: Parent, page: Page): string {
  const node = siblings[index] as Node;
  switch (node.type) {
    case "paragraph":
      // The text of an element that a component drew, whose layout a paragraph would upset.
      if (node.data?.bare) return drawInlines(node.children, node, page);
      return `<p${drawProps(node, page)}>${drawInlines(node.children, node, page)}</p>\n`;
    case "heading":
      return drawHeading(node, page);
    case "code":
      return node.props?.fold ? page.drawFoldedCode(node) : drawCode(node, page);
    case "list":
      return drawList(node, page);
    case "listItem":
      return drawListItem(node, node.spread, page);
    case "table":
      return drawTable(node, page);
    case "blockquote":
      return `<blockquote${drawProps(node, page)}>\n${drawBlocks(node.children, node, page)}</blockquote>\n`;
    case "thematicBreak":
      return `<hr${drawProps(node, page)} />\n`;
    case "html":
      if (isUnpublished(node)) return "";
      return page.safe ? `<p>${escapeHtml(withoutPrivateComments(node.value))}</p>\n` : `${node.value}\n`;
    case "math":
      return drawMath(node, page);
    case "component":
      return page.drawComponent(node, { parent, siblings, index });
    case "footnoteDefinition":
      page.footnotes.noteDefinition();
      return "";
    case "definition":
      return "";
    case "root":
    case "tableRow":
      return drawBlocks(node.children, node, page);
    case "title":
    case "tableCell":
      return drawInlines(node.children, node, page);
    default:
      return drawInlines([node], parent, page);
  }
}
