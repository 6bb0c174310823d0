import {
  type Block,
  bodyOf,
  type Component,
  isComponent,
  titleOf,
  type WriteContext,
  type Writer,
} from "@marquetry/core";
import { classesOf, prefixLines } from "@marquetry/core/kit";
import { linkCardTitles } from "./card-links.ts";
import { withMarkdown } from "./tags.ts";

export const elementWriter: Writer = {
  prepare: ({ tree }, context) => linkCardTitles(tree, context),
  html: (node, isBlock) => (isBlock ? withMarkdown(node.value) : node.value),
  block(node, context) {
    if (isComponent(node, "container")) return element("div", node, [], context.body(node));
    if (isComponent(node, "grid")) return writeGrid(node, context);
    if (!isComponent(node, "figure")) return undefined;
    const title = context.title(node);
    const caption = title && `\n\n<figcaption markdown="span">${title}</figcaption>`;
    return element("figure", node, [], context.body(node) + caption);
  },
};

function writeGrid(grid: Component, context: WriteContext): string {
  const cells = bodyOf(grid);
  if (cells.length > 0 && cells.every(isListable)) {
    const items = cells.map((card) => prefixLines(cardContent(card, context), "    ", "-   "));
    return element("div", grid, ["grid", "cards"], items.join("\n\n"));
  }
  const parts = cells.map((cell) => {
    if (isComponent(cell, "card")) return element("div", cell, ["card"], cardContent(cell, context));
    if (isComponent(cell, "column") && !titleOf(cell)) return element("div", cell, [], context.body(cell));
    return context.blocks([cell], grid);
  });
  return element("div", grid, ["grid"], parts.join("\n\n"));
}

/** Only a line of text may share a list marker's line. */
function isListable(cell: Block): cell is Component {
  const first = isComponent(cell, "card") && !cell.props.id && !cell.props.classes && cell.children[0]?.type;
  return first === "title" || first === "paragraph";
}

function cardContent(card: Component, context: WriteContext): string {
  const title = titleOf(card);
  const head = title ? `${context.blocks([{ ...title, type: "paragraph" }], card)}\n\n---\n\n` : "";
  return (head + context.body(card)).trimEnd();
}

function element(tag: string, node: Component, ownClasses: string[], content: string): string {
  const attribute = (name: string, value: string): string =>
    value && ` ${name}="${value.replace(/["&<]/g, (character) => `&#${character.charCodeAt(0)};`)}"`;
  const id = attribute("id", String(node.props.id ?? ""));
  const classes = attribute("class", [...ownClasses, ...classesOf(node)].join(" "));
  return [`<${tag}${id}${classes} markdown>`, content, `</${tag}>`].filter(Boolean).join("\n\n");
}
