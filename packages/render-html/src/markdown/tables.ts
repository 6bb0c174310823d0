import type { Table, TableRow } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import type { Page } from "../page.ts";
import { drawProps } from "../text/attributes.ts";
import { drawInlines } from "./inlines.ts";

export function drawTable(table: Table, page: Page): string {
  const [head, ...rows] = table.children;
  const alignments = table.align.map((align) => (align ? ` align="${escapeHtml(align)}"` : ""));

  let html = `<table${drawProps(table, page)}>\n`;
  if (head) html += `<thead>\n${drawRow(head, "th", alignments, page)}</thead>\n`;
  if (rows.length > 0) {
    html += "<tbody>\n";
    for (const row of rows) html += drawRow(row, "td", alignments, page);
    html += "</tbody>\n";
  }
  html += "</table>\n";
  // What scrolls must take focus, or a keyboard cannot scroll it.
  return page.options.codeFrames ? `<div class="mq-table-wrap" tabindex="0">\n${html}</div>\n` : html;
}

function drawRow(row: TableRow, tag: string, alignments: string[], page: Page): string {
  let html = `<tr${drawProps(row, page)}>\n`;
  for (const [column, cell] of row.children.entries()) {
    const attributes = (alignments[column] ?? "") + drawProps(cell, page);
    html += `<${tag}${attributes}>${drawInlines(cell.children, cell, page)}</${tag}>\n`;
  }
  return `${html}</tr>\n`;
}
