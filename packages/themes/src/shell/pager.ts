import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import type { PageLink } from "../view/wayfinding.ts";
import { wordsOf } from "./words.ts";

export function renderPager(view: PageView): string {
  const words = wordsOf(view);
  const links =
    neighbour(view.previous, "prev", words("previous")) + neighbour(view.next, "next", words("next"));
  const label = escapeHtml(words("previous_and_next"));
  return links && `<nav class="mq-page-nav" aria-label="${label}">${links}</nav>`;
}

function neighbour(page: PageLink | undefined, relation: "prev" | "next", kicker: string): string {
  if (!page) return "";
  return (
    `<a class="mq-page-nav-link mq-page-nav-${relation}" rel="${relation}" href="${escapeHtml(page.href)}">` +
    `<span class="mq-page-nav-kicker">${escapeHtml(page.kicker ?? kicker)}</span> ` +
    `<span class="mq-page-nav-title">${escapeHtml(page.title)}</span></a>`
  );
}
