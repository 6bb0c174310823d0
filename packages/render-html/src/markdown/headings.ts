import {
  assignHeadingIds,
  type Heading,
  isComponent,
  type Node,
  type Parent,
  type Root,
  textOf,
  titleOf,
} from "@marquetry/core";
import { escapeHtml, propText } from "@marquetry/core/kit";
import type { Page } from "../page.ts";
import { drawAttributes, drawProps } from "../text/attributes.ts";
import { drawInlines } from "./inlines.ts";

const HOLDS_BLOCKS = new Set(["root", "blockquote", "list", "listItem", "component", "footnoteDefinition"]);

/** Headings in these label a box, which may itself be a link. */
const WITHOUT_ANCHORS = new Set(["card", "stat"]);

export function drawHeading(node: Heading, page: Page): string {
  const tag = `h${Number(node.depth)}`;
  const hidden = node.props?.toc === false ? ' data-mq-toc-hidden="true"' : "";
  const content = drawInlines(node.children, node, page);
  return `<${tag}${drawProps(node, page)}${hidden}>${drawEarlierAnchor(node, page)}${content}${drawAnchor(node, page)}</${tag}>\n`;
}

export function drawEarlierAnchor({ data }: Node, page: Page): string {
  return data?.earlierId ? `<span id="${escapeHtml(page.authorId(String(data.earlierId)))}"></span>` : "";
}

/** The link is empty, so that its sign is no part of the heading's text when copied or searched. */
function drawAnchor(node: Heading, page: Page): string {
  if (!page.options.headingAnchors || page.enclosing.some(({ name }) => WITHOUT_ANCHORS.has(name))) return "";
  const label = page.words("heading_link", { title: textOf(node).trim() });
  const link = { href: `#${propText(node.props?.id)}`, "aria-label": label };
  return `<a class="mq-heading-anchor"${drawAttributes(link, node, page)}></a>`;
}

/** Only headings and the nodes above them are copied. */
export function withHeadingIds(tree: Root): Root {
  if (!lacksId(tree)) return tree;
  const copy = copyDownToHeadings(tree) as Root;
  assignHeadingIds(copy);
  return copy;
}

function lacksId(node: Node): boolean {
  const needsId = node.type === "heading" || (isComponent(node, "step") && titleOf(node) !== undefined);
  if (needsId && typeof node.props?.id !== "string") return true;
  return holdsBlocks(node) && node.children.some(lacksId);
}

function copyDownToHeadings(node: Node): Node {
  if (node.type === "heading") return { ...node };
  return holdsBlocks(node) ? ({ ...node, children: node.children.map(copyDownToHeadings) } as Node) : node;
}

/** A table of contents needs ids to link to, whatever the options. */
export function hasToc(node: Node): boolean {
  if (node.type === "component" && node.name === "toc") return true;
  return holdsBlocks(node) && node.children.some(hasToc);
}

function holdsBlocks(node: Node): node is Parent {
  return HOLDS_BLOCKS.has(node.type);
}
