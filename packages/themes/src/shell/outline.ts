import { escapeHtml } from "@marquetry/core/kit";
import type { Words } from "@marquetry/words";
import type { OutlineEntry } from "../view/wayfinding.ts";

/** A closed fold, which the styles hold open where there is room for a rail. */
export function renderOutline(entries: readonly OutlineEntry[], words: Words): string {
  if (entries.length === 0) return "";
  const top = entries.reduce((least, entry) => Math.min(least, entry.depth), 6);
  const items = entries.map(({ depth, id, text }) => {
    const indent = depth > top ? ` data-level="${Math.min(depth - top, 3)}"` : "";
    const link = `<a class="mq-summary-link" href="#${escapeHtml(id)}">${escapeHtml(text)}</a>`;
    return `<li class="mq-summary-item"${indent}>${link}</li>`;
  });
  const title = escapeHtml(words("on_this_page"));
  return `<nav class="mq-summary-panel" aria-label="${title}"><details>
<summary>${title}</summary>
<ul>${items.join("")}</ul>
</details></nav>`;
}
