import { escapeHtml } from "@marquetry/core/kit";
import type { PageLink, PageView } from "../page-view.ts";

export function renderFooter(view: PageView): string {
  const { repoUrl, editUrl } = view;
  const edit = editUrl ? `<a class="mq-edit-link" href="${escapeHtml(editUrl)}">Edit this page</a>` : "";
  const repository = repoUrl
    ? `<a class="mq-footer-repo-link" href="${escapeHtml(repoUrl)}">Source repository</a>`
    : "";
  const footer = `<footer class="mq-footer"><span>Built with Marquetry</span>${edit}${repository}</footer>`;
  return `${renderPager(view)}\n${footer}`;
}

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
