import type { Image, Link, Node, Parent } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import type { Page } from "../page.ts";
import { drawProps } from "../text/attributes.ts";
import { drawUrl } from "../text/urls.ts";
import { drawInlineCode } from "./code.ts";
import { withLinesJoined } from "./line-ends.ts";
import { drawMath } from "./math.ts";
import { isUnpublished, withoutPrivateComments } from "./unpublished.ts";

export function drawInlines(nodes: readonly Node[], parent: Parent, page: Page): string {
  let html = "";
  for (let index = 0; index < nodes.length; index++) html += drawInline(nodes, index, parent, page);
  return html;
}

function drawInline(siblings: readonly Node[], index: number, parent: Parent, page: Page): string {
  const node = siblings[index] as Node;
  switch (node.type) {
    case "text":
      return page.drawProse(withLinesJoined(siblings, index));
    case "inlineCode":
      return drawInlineCode(node, page);
    case "link": {
      const attributes = drawTarget("href", node, page) + drawDetails(node, page);
      return `<a${attributes}>${drawInlines(node.children, node, page)}</a>`;
    }
    case "image":
      return `<img${drawTarget("src", node, page)} alt="${escapeHtml(node.alt)}"${drawDetails(node, page)} />`;
    case "emphasis":
      return drawSpan("em", node, page);
    case "strong":
      return drawSpan("strong", node, page);
    case "delete":
      return drawSpan("del", node, page);
    case "break":
      return "<br />\n";
    case "html":
      if (isUnpublished(node)) return "";
      return page.safe ? escapeHtml(withoutPrivateComments(node.value)) : node.value;
    case "inlineMath":
      return drawMath(node, page);
    case "footnoteReference":
      return page.footnotes.drawReference(node);
    case "inlineComponent":
      return page.drawComponent(node, { parent, siblings, index });
    default:
      // A block has no place in a line, but its words are kept.
      if ("children" in node) return drawInlines(node.children, node, page);
      return "value" in node ? escapeHtml(node.value) : "";
  }
}

function drawSpan(tag: string, node: Parent, page: Page): string {
  return `<${tag}${drawProps(node, page)}>${drawInlines(node.children, node, page)}</${tag}>`;
}

function drawTarget(attribute: string, node: Link | Image, page: Page): string {
  const url = drawUrl(node.url, node, page);
  return url === undefined ? "" : ` ${attribute}="${url}"`;
}

function drawDetails(node: Link | Image, page: Page): string {
  return (node.title ? ` title="${escapeHtml(node.title)}"` : "") + drawProps(node, page);
}
