import { type Block, bodyOf, type Component, type ListItem } from "@marquetry/core";
import { filetreeItem } from "@marquetry/render-kit";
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
  const { name, comment, below, isFolder } = filetreeItem(item);
  const remark = element("span", "mq-filetree-comment", html.render(comment).trim());
  const entry = element("span", "mq-filetree-name", html.render(name)) + (remark && ` ${remark}`);
  const classes = `mq-filetree-item mq-filetree-${isFolder ? "folder" : "file"}`;
  return `<li class="${classes}">${element("span", "mq-filetree-entry", entry)}${drawBranches(below, html)}</li>\n`;
}
