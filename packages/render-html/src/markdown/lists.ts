import { type List, type ListItem, textOf } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import type { Page } from "../page.ts";
import { drawProps } from "../text/attributes.ts";
import { withAnnotations } from "./annotations.ts";
import { drawBlock } from "./blocks.ts";
import { drawInlines } from "./inlines.ts";

export function drawList(list: List, page: Page): string {
  const tag = list.ordered ? "ol" : "ul";
  const first = Number(list.start ?? 1);
  const start = list.ordered && first !== 1 ? ` start="${first}"` : "";
  const loose = list.spread || list.children.some((item) => item.spread);
  const classes = list.children.some(isTask) ? "contains-task-list" : "";

  let html = `<${tag}${start}${drawProps(list, page, classes)}>\n`;
  for (const item of list.children) html += drawListItem(item, loose, page);
  return `${html}</${tag}>\n`;
}

export function drawListItem(item: ListItem, loose: boolean, page: Page): string {
  let html = `<li${drawProps(item, page, isTask(item) ? "task-list-item" : "")}>`;
  let checkbox = isTask(item) ? drawCheckbox(item, page) : "";
  if (item.children[0]?.type !== "paragraph") {
    html += checkbox;
    checkbox = "";
  }

  let lineIsOpen = true;
  const blocks = withAnnotations(item.children, item, page);
  for (const [index, child] of blocks.entries()) {
    let block: string;
    if (child.type === "paragraph") {
      const content = checkbox + drawInlines(child.children, child, page);
      const attributes = drawProps(child, page);
      checkbox = "";
      if (!loose && !attributes) {
        html += lineIsOpen && index > 0 ? `\n${content}` : content;
        lineIsOpen = true;
        continue;
      }
      block = `<p${attributes}>${content}</p>\n`;
    } else {
      block = drawBlock(blocks, index, item, page);
    }
    if (!block) continue;
    html += lineIsOpen ? `\n${block}` : block;
    lineIsOpen = false;
  }
  return `${html}</li>\n`;
}

function isTask(item: ListItem): boolean {
  return typeof item.checked === "boolean";
}

/** Readers tick the boxes of a checklist. Elsewhere a box only shows what the author wrote. */
function drawCheckbox(item: ListItem, page: Page): string {
  const checked = item.checked ? ' checked=""' : "";
  if (page.enclosing.at(-1)?.name !== "checklist") {
    const state = escapeHtml(page.words(item.checked ? "task_done" : "task_open"));
    return `<input type="checkbox"${checked} disabled="" aria-label="${state}" /> `;
  }
  const label = textOf(item.children[0] ?? item);
  return `<input type="checkbox"${checked} aria-label="${escapeHtml(label)}" /> `;
}
