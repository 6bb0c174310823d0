import { escapeHtml } from "@marquetry/core/kit";
import type { NavItem, NavLink } from "../view/wayfinding.ts";

/** The menu as Marque's layout styles expect it: links and groups with no lists or folds around them. */
export function renderPlainNavigation(items: readonly NavItem[], level = 0): string {
  return items.map((item) => row(item, level)).join("");
}

function row(item: NavItem, level: number): string {
  const place = `mq-nav-link mq-nav-level-${level}`;
  switch (item.kind) {
    case "link":
    case "more":
      return link(item, place, level);
    case "heading":
      return `<div class="mq-nav-heading">${escapeHtml(item.title)}</div>`;
    case "divider":
      return `<div class="mq-nav-divider" role="separator"></div>`;
    case "draft":
      return `<span class="${place} mq-nav-draft">${escapeHtml(item.title)}</span>`;
    case "group": {
      const trigger = "mq-nav-group-trigger mq-nav-group-trigger";
      const head =
        item.href === undefined
          ? `<span class="${trigger}-label" tabindex="0">${escapeHtml(item.title)}</span>`
          : link({ ...item, href: item.href }, `${place} ${trigger}-link`, level);
      const submenu = `<div class="mq-nav-submenu">${renderPlainNavigation(item.children, level + 1)}</div>`;
      return `<div class="mq-nav-group${item.open ? " active" : ""}">${head}${submenu}</div>`;
    }
  }
}

function link({ href, title, current }: Omit<NavLink, "kind">, classes: string, level: number): string {
  const state = current ? ` active" aria-current="page` : "";
  const indent = `style="--mq-nav-level:${level}"`;
  return `<a class="${classes}${state}" ${indent} href="${escapeHtml(href)}">${escapeHtml(title)}</a>`;
}
