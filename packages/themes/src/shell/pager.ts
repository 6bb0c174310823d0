import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import type { PageLink } from "../view/wayfinding.ts";

export function renderPager({ previous, next }: PageView): string {
  const links = neighbour(previous, "prev", "Previous") + neighbour(next, "next", "Next");
  return links && `<nav class="mq-page-nav" aria-label="Previous and next page">${links}</nav>`;
}

function neighbour(page: PageLink | undefined, relation: "prev" | "next", kicker: string): string {
  if (!page) return "";
  return (
    `<a class="mq-page-nav-link mq-page-nav-${relation}" rel="${relation}" href="${escapeHtml(page.href)}">` +
    `<span class="mq-page-nav-kicker">${kicker}</span> ` +
    `<span class="mq-page-nav-title">${escapeHtml(page.title)}</span></a>`
  );
}
