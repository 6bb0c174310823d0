import { escapeHtml } from "@marquetry/core/kit";
import type { OutlineEntry } from "../view/wayfinding.ts";

/** A closed fold, which the styles hold open where there is room for a rail. */
export function renderOutline(entries: readonly OutlineEntry[]): string {
  if (entries.length === 0) return "";
  const top = entries.reduce((least, entry) => Math.min(least, entry.depth), 6);
  const items = entries.map(({ depth, id, text }) => {
    const indent = depth > top ? ` data-level="${Math.min(depth - top, 2)}"` : "";
    const link = `<a class="mq-summary-link" href="#${escapeHtml(id)}">${escapeHtml(text)}</a>`;
    return `<li class="mq-summary-item"${indent}>${link}</li>`;
  });
  return `<nav class="mq-summary-panel" aria-label="On this page"><details>
<summary>On this page</summary>
<ul>${items.join("")}</ul>
</details></nav>`;
}
