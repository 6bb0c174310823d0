import type { PageLink, PageView } from "../page-view.ts";
import { escapeHtml } from "./escape.ts";

export function renderFooter({ previous, next, repoUrl, editUrl }: PageView): string {
  const edit = editUrl ? `<a class="mq-edit-link" href="${escapeHtml(editUrl)}">Edit this page</a>` : "";
  const links = neighbour(previous, "prev", "Previous") + neighbour(next, "next", "Next");
  const pager = links && `<nav class="mq-page-nav" aria-label="Previous and next page">${links}</nav>`;
  const repository = repoUrl
    ? `<a class="mq-footer-repo-link" href="${escapeHtml(repoUrl)}">Source repository</a>`
    : "";
  return `${pager}\n<footer class="mq-footer"><span>Built with Marquetry</span>${edit}${repository}</footer>`;
}

function neighbour(page: PageLink | undefined, relation: "prev" | "next", kicker: string): string {
  if (!page) return "";
  return (
    `<a class="mq-page-nav-link mq-page-nav-${relation}" rel="${relation}" href="${escapeHtml(page.href)}">` +
    `<span class="mq-page-nav-kicker">${kicker}</span> ` +
    `<span class="mq-page-nav-title">${escapeHtml(page.title)}</span></a>`
  );
}
