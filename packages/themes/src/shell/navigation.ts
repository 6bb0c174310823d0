import { escapeHtml } from "@marquetry/core/kit";
import { wordsFor } from "@marquetry/words";
import type { NavGroup, NavItem, NavLink } from "../view/wayfinding.ts";
import { renderRowLabel } from "./nav-label.ts";

/** A site freezes the items that its pages share, and each of those is drawn once. */
const drawnRows = new WeakMap<NavItem, string>();

/** The menu without its `nav` element. */
export function renderNavigationList(items: readonly NavItem[]): string {
  return items.length === 0 ? "" : list(items, 0);
}

function list(items: readonly NavItem[], level: number): string {
  const name = level === 0 ? "mq-nav-links" : "mq-nav-submenu";
  return `<ul class="${name} mq-nav-level-${level}">${items.map((item) => sharedRow(item, level)).join("")}</ul>`;
}

function sharedRow(item: NavItem, level: number): string {
  const known = drawnRows.get(item);
  if (known !== undefined) return known;
  const row = renderRow(item, level);
  if (Object.isFrozen(item)) drawnRows.set(item, row);
  return row;
}

export function renderRow(item: NavItem, level: number): string {
  switch (item.kind) {
    case "link":
      // Joined, it is one piece of memory. A template would be put together again for each page that shares it.
      return ["<li>", link(item, item.collapsed ? " mq-nav-collapsed" : ""), "</li>"].join("");
    case "group":
      return renderGroup(item, level);
    case "heading":
      return `<li class="mq-nav-heading">${renderRowLabel(item)}</li>`;
    case "divider":
      return `<li class="mq-nav-divider" aria-hidden="true"></li>`;
    case "draft":
      return `<li><span class="mq-nav-link mq-nav-draft">${renderRowLabel(item)}</span></li>`;
    case "more":
      return `<li>${link(item, " mq-nav-more")}</li>`;
  }
}

export function renderGroup(
  item: NavGroup,
  level: number,
  foldAttributes = item.open ? " open" : "",
): string {
  // A link inside a summary is hidden from screen readers, so a group's own link stands before the fold.
  const ownLink = item.href === undefined ? "" : link({ ...item, href: item.href }, "");
  if (item.fixed) {
    const head = ownLink || `<span class="mq-nav-link mq-nav-label">${renderRowLabel(item)}</span>`;
    return `<li class="mq-nav-group">${head}${list(item.children, level + 1)}</li>`;
  }
  const foldLabel = item.foldLabel ?? wordsFor({})("pages_in", { title: item.title });
  const summary = ownLink
    ? `<summary class="mq-nav-group-trigger" aria-label="${escapeHtml(foldLabel)}"></summary>`
    : `<summary class="mq-nav-group-trigger">${renderRowLabel(item)}</summary>`;
  const fold = `<details${foldAttributes}>${summary}${list(item.children, level + 1)}</details>`;
  return `<li class="mq-nav-group">${ownLink}${fold}</li>`;
}

function link(item: Omit<NavLink, "kind">, classes: string): string {
  const state = item.current ? ` active" aria-current="page` : "";
  return `<a class="mq-nav-link${classes}${state}" href="${escapeHtml(item.href)}"${unfolding(item)}>${renderRowLabel(item)}</a>`;
}

/** Tells the script where to find the rows that a link stands for. */
function unfolding({ rows }: Pick<NavLink, "rows">): string {
  if (!rows?.href) return "";
  const range = rows.range ? ` data-from="${rows.range.from}" data-to="${rows.range.to}"` : "";
  return ` data-rows="${escapeHtml(rows.href)}"${range}${rows.hasOwnPage ? " data-page" : ""}`;
}
