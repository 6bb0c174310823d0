import { escapeHtml } from "@marquetry/core/kit";
import type { HeaderLink } from "../view/surroundings.ts";

/** Pages share their links, and each is drawn once for the bar and once for the phone's menu. */
const drawn = { bar: new WeakMap<HeaderLink, string>(), menu: new WeakMap<HeaderLink, string>() };

export type Place = keyof typeof drawn;

/** Items for a list. A dropdown is a fold, so it needs no script. */
export function renderItems(links: readonly HeaderLink[], place: Place): string {
  return links
    .map((link) => {
      const html = drawn[place].get(link) ?? `<li>${renderItem(link, place)}</li>`;
      drawn[place].set(link, html);
      return html;
    })
    .join("");
}

function renderItem(link: HeaderLink, place: Place): string {
  if (!link.items?.length) return renderLink(link);
  const own = link.href ? [{ ...link, items: undefined, iconOnly: false, button: false }] : [];
  const marked = own.map((one) => ({ ...one, current: one.current === "page" ? one.current : undefined }));
  return renderDropdown(contentOf(link), [...marked, ...link.items], place, link.current !== undefined);
}

export function renderDropdown(
  summary: string,
  items: readonly HeaderLink[],
  place: Place,
  isCurrent = false,
): string {
  // Folds of one name close each other.
  const name = place === "bar" ? ' name="mq-drop"' : "";
  const trigger = `<summary class="mq-header-link${isCurrent ? " active" : ""}">${summary}</summary>`;
  return `<details class="mq-drop"${name}>${trigger}<ul>${items.map(renderEntry).join("")}</ul></details>`;
}

function renderEntry(link: HeaderLink): string {
  if (!link.items?.length) return `<li>${renderLink(link)}</li>`;
  const title = link.label ? renderLink({ ...link, current: undefined }) : "";
  return `<li class="mq-drop-group">${title}<ul>${link.items.map(renderEntry).join("")}</ul></li>`;
}

export function renderLink(link: HeaderLink): string {
  const { href, current, lang, button } = link;
  if (!href) return `<span class="mq-header-link">${contentOf(link)}</span>`;
  const attributes = [
    `class="mq-header-link${button ? " mq-header-button" : ""}${current ? " active" : ""}"`,
    `href="${escapeHtml(href)}"`,
    current && `aria-current="${current === "page" ? "page" : "true"}"`,
    lang && `lang="${escapeHtml(lang)}" hreflang="${escapeHtml(lang)}"`,
    link.iconOnly && `title="${escapeHtml(link.label)}"`,
  ];
  return `<a ${attributes.filter(Boolean).join(" ")}>${contentOf(link)}</a>`;
}

function contentOf({ label, iconHtml, iconOnly }: HeaderLink): string {
  const icon = iconHtml ? `<span class="mq-link-icon" aria-hidden="true">${iconHtml}</span>` : "";
  return (
    icon +
    (iconOnly ? `<span class="mq-unseen">${escapeHtml(label)}</span>` : `<bdi>${escapeHtml(label)}</bdi>`)
  );
}
