import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import type { LinkColumn } from "../view/surroundings.ts";
import { renderLastUpdated } from "./last-updated.ts";
import { renderPager } from "./pager.ts";
import { wordsOf } from "./words.ts";

/** Pages share their columns, which are drawn once. */
const drawnColumns = new WeakMap<readonly LinkColumn[], string>();

/** All that follows the content: what is about this page, and then what is about the site. */
export function renderFooter(view: PageView): string {
  const about = link("mq-edit-link", view.editUrl, wordsOf(view)("edit_page")) + renderLastUpdated(view);
  const parts = [
    about && `<div class="mq-page-meta">${about}</div>`,
    renderPager(view),
    view.showFooter !== false && renderSiteFooter(view),
  ].filter(Boolean);
  return parts.length > 0 ? `<footer class="mq-page-end">${parts.join("\n")}</footer>` : "";
}

function renderSiteFooter(view: PageView): string {
  const words = wordsOf(view);
  const parts = [
    renderFooterLinks(view),
    view.copyrightHtml && `<div class="mq-copyright">${view.copyrightHtml}</div>`,
    `<span>${escapeHtml(words("built_with"))}</span>`,
    link("mq-footer-repo-link", view.repoUrl, words("repository")),
  ];
  return `<div class="mq-footer">${parts.filter(Boolean).join("")}</div>`;
}

export function renderFooterLinks(view: PageView): string {
  const { footerColumns: columns } = view;
  if (!columns?.length) return "";
  const html = drawnColumns.get(columns) ?? columns.map(renderColumn).join("");
  drawnColumns.set(columns, html);
  return `<nav class="mq-footer-links" aria-label="${escapeHtml(wordsOf(view)("footer"))}">${html}</nav>`;
}

function renderColumn({ title, items }: LinkColumn): string {
  const rows = items.map(
    ({ label, href }) => `<li>${link("mq-footer-link", href, label) || escapeHtml(label)}</li>`,
  );
  const list = `<ul>${rows.join("")}</ul>`;
  return title ? `<div><strong>${escapeHtml(title)}</strong>${list}</div>` : list;
}

function link(name: string, href: string | undefined, label: string): string {
  return href ? `<a class="${name}" href="${escapeHtml(href)}">${escapeHtml(label)}</a>` : "";
}
