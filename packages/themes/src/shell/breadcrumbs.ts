import { escapeHtml } from "@marquetry/core/kit";
import type { Words } from "@marquetry/words";
import type { Crumb } from "../view/wayfinding.ts";

export function renderBreadcrumbs(crumbs: readonly Crumb[], words: Words): string {
  if (crumbs.length === 0) return "";
  const items = crumbs.map(({ title, href }, index) => {
    const text = href ? `<a href="${escapeHtml(href)}">${escapeHtml(title)}</a>` : escapeHtml(title);
    return `<li${index === crumbs.length - 1 ? ` aria-current="location"` : ""}>${text}</li>`;
  });
  const label = escapeHtml(words("breadcrumbs"));
  return `<nav class="mq-breadcrumbs" aria-label="${label}"><ol>${items.join("")}</ol></nav>\n`;
}
