import type { Node } from "@marquetry/core";
import type { Element, TagElement } from "./element.ts";
import { asBlocks, asInlines, html, isInline } from "./flow.ts";
import { type Convert, markdownNode } from "./markdown-nodes.ts";

const BLOCKS = new Set(
  `address article aside blockquote caption center col colgroup dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hr iframe li main nav ol p pre section style summary table tbody td
  tfoot th thead tr ul video audio`.split(/\s+/),
);
const VOID = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
/** Elements that hold no prose, and so are one piece of HTML. */
const OPAQUE = new Set(["svg", "math", "select", "textarea", "style"]);
/** The usual addresses of a link that is meant to lead nowhere. */
const NOWHERE = /^#[_!]$/;
const NAME = /^[A-Za-z][\w:.-]*$/;

export function startsBlock(markup: string): boolean {
  return BLOCKS.has(/^\s*<(\w+)/.exec(markup)?.[1] ?? "");
}

/** The node that says the same as an element, or else its two tags around its content. */
export function tagNodes(element: TagElement, convert: Convert): Node[] {
  const { tag, children } = element;
  // A component's behaviour is not carried over, so neither are its scripts.
  if (tag === "script") return [];
  if (!NAME.test(tag)) return convert(children);
  if (tag === "a" && NOWHERE.test(String(element.props.href))) delete element.props.href;
  if (OPAQUE.has(tag)) return [html(markupOf(element), !BLOCKS.has(tag))];
  const plain = markdownNode(element, convert);
  if (plain) return [plain];
  // Markdown is not read inside a `<pre>`, so nodes there could not be written out again.
  if (tag === "pre" && isMarkup(element)) return [html(`\n${markupOf(element)}`, false)];
  if (VOID.has(tag)) return [html(openingTag(element), !BLOCKS.has(tag))];

  const content = convert(children);
  const isLine = /^(?:p|h[1-6]|summary)$/.test(tag);
  const inline = !BLOCKS.has(tag) && content.every(isInline);
  const inner = inline ? content : asBlocks(isLine ? asInlines(content) : content, true);
  return [html(openingTag(element), inline), ...inner, html(`</${tag}>`, inline)];
}

export function openingTag({ tag, props }: TagElement): string {
  const attributes = Object.entries(props)
    .filter(([name]) => NAME.test(name))
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${Bun.escapeHTML(value)}"`));
  return `<${tag}${attributes.join("")}>`;
}

function isMarkup(element: Element): boolean {
  if (typeof element === "string" || "html" in element) return true;
  return "tag" in element && element.children.every(isMarkup);
}

function markupOf(element: Element, parent = ""): string {
  if (typeof element === "string")
    return parent === "style" ? element.replaceAll("</", "<\\/") : Bun.escapeHTML(element);
  if ("html" in element) return element.html;
  if (!("tag" in element) || !NAME.test(element.tag) || element.tag === "script") return "";
  const content = element.children.map((child) => markupOf(child, element.tag)).join("");
  return `${openingTag(element)}${content}</${element.tag}>`;
}
