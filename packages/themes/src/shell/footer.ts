import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { renderPager } from "./pager.ts";

export function renderFooter(view: PageView): string {
  const { repoUrl, editUrl } = view;
  const edit = editUrl ? `<a class="mq-edit-link" href="${escapeHtml(editUrl)}">Edit this page</a>` : "";
  const repository = repoUrl
    ? `<a class="mq-footer-repo-link" href="${escapeHtml(repoUrl)}">Source repository</a>`
    : "";
  const footer = `<footer class="mq-footer"><span>Built with Marquetry</span>${edit}${repository}</footer>`;
  return `${renderPager(view)}\n${footer}`;
}
