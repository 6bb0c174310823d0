import { escapeHtml } from "@marquetry/core/kit";
import type { Words } from "@marquetry/words";
import type { TabLink } from "../view/wayfinding.ts";
import { renderLabel } from "./nav-label.ts";

/** The row under the header. A phone has the same links at the top of its menu. */
export function renderTabRow(tabs: readonly TabLink[], words: Words): string {
  if (tabs.length === 0) return "";
  const links = tabs.map((tab) => ({ ...tab, rowsHref: undefined }));
  return `<nav class="mq-site-tabs" aria-label="${escapeHtml(words("sections"))}">${renderTabList(links)}</nav>`;
}

export function renderTabList(tabs: readonly TabLink[]): string {
  const items = tabs.map((tab) => {
    const state = tab.current ? ` aria-current="true"` : "";
    const rows = tab.rowsHref && !tab.current ? ` data-rows="${escapeHtml(tab.rowsHref)}"` : "";
    return `<li><a href="${escapeHtml(tab.href)}"${state}${rows}>${renderLabel(tab)}</a></li>`;
  });
  return items.length === 0 ? "" : `<ul class="mq-tab-links">${items.join("")}</ul>`;
}
