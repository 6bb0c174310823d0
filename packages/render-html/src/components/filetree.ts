import { type Block, bodyOf, type Component, type Inline, type ListItem, textOf } from "@marquetry/core";
import type { HtmlContext } from "../context.ts";
import { element } from "./parts.ts";

export function drawFiletree(node: Component, html: HtmlContext): string {
  const caption = element("figcaption", "mq-filetree-caption", html.title());
  const body = element("div", "mq-filetree-body", drawBranches(bodyOf(node), html));
  return `<figure${html.attributes("mq-filetree")}>\n${caption}${body}</figure>`;
}

function drawBranches(blocks: Block[], html: HtmlContext): string {
  const drawn = blocks.map((block) => {
    if (block.type !== "list") return html.render(block);
    return `<ul class="mq-filetree-list">\n${block.children.map((item) => drawItem(item, html)).join("")}</ul>\n`;
  });
  return drawn.join("");
}

function drawItem(item: ListItem, html: HtmlContext): string {
  const [first] = item.children;
  const line = first?.type === "paragraph" ? first.children : undefined;
  const below = item.children.slice(line ? 1 : 0);
  const { name, comment } = splitLine(line ?? []);
  const isFolder = below.some(({ type }) => type === "list") || name.map(textOf).join("").endsWith("/");

  const remark = element("span", "mq-filetree-comment", html.render(comment).trim());
  const entry = element("span", "mq-filetree-name", html.render(name)) + (remark && ` ${remark}`);
  const classes = `mq-filetree-item mq-filetree-${isFolder ? "folder" : "file"}`;
  return `<li class="${classes}">${element("span", "mq-filetree-entry", entry)}${drawBranches(below, html)}</li>\n`;
}

/** The name is a leading code span, or all up to the first space. */
function splitLine(line: Inline[]): { name: Inline[]; comment: Inline[] } {
  const [first] = line;
  if (first?.type === "inlineCode") return { name: [text(first.value)], comment: line.slice(1) };

  for (const [index, node] of line.entries()) {
    if (node.type !== "text") continue;
    const space = node.value.search(/\s/);
    if (space < 0) continue;
    return {
      name: [...line.slice(0, index), text(node.value.slice(0, space))],
      comment: [text(node.value.slice(space)), ...line.slice(index + 1)],
    };
  }
  return { name: line, comment: [] };
}

function text(value: string): Inline {
  return { type: "text", value };
}
