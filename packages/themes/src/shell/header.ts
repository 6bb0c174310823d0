import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import type { HeaderLink } from "../view/surroundings.ts";
import { renderBanner } from "./banner.ts";
import { renderBrand } from "./brand.ts";
import { type Place, renderDropdown, renderItems, renderLink } from "./header-links.ts";
import { renderPicker } from "./pickers.ts";
import { wordsOf } from "./words.ts";

/** The banner, and the bar under it. */
export function renderHeader(view: PageView): string {
  const words = wordsOf(view);
  const labelled = (key: "menu" | "dark_scheme") => `aria-label="${escapeHtml(words(key))}"`;
  // The styles show the navigation while this fold is open, so the phone menu needs no script.
  const menu = `<details class="mq-nav-toggle"><summary class="mq-icon-button" ${labelled("menu")}></summary></details>`;
  const hasSidebar = view.nav.length > 0 || Boolean(view.tabs?.length);
  if (view.showHeader === false) {
    // A phone still needs the button that opens the sidebar.
    return renderBanner(view) + (hasSidebar ? `<header class="mq-header" data-off>${menu}</header>` : "");
  }
  const button = view.headerLinks?.find(isButton);
  const parts = [
    renderBrand(view),
    renderBarLinks(view, button),
    view.searchHref && searchToggle(escapeHtml(words("search"))),
    button && renderLink(button),
    repositoryLink(view),
    `<button class="mq-icon-button mq-theme-toggle" type="button" ${labelled("dark_scheme")}></button>`,
    (hasSidebar || hasLinks(view)) && menu,
  ];
  return `${renderBanner(view)}<header class="mq-header">\n${parts.filter(Boolean).join("")}\n</header>`;
}

/** On a phone, the header's links stand above the sidebar, and the two scroll as one. */
export function withPhoneMenu(view: PageView, sidebar: string): string {
  if (view.showHeader === false || !hasLinks(view)) return sidebar;
  const links = list("mq-menu-links", renderItems(view.headerLinks ?? [], "menu") + pickers(view, "menu"));
  const social = list("mq-social", renderItems(view.socialLinks ?? [], "menu"));
  return `<div class="mq-menu">${mainNavigation(view, "mq-menu-nav", links + social)}${sidebar}</div>`;
}

function renderBarLinks(view: PageView, button: HeaderLink | undefined): string {
  if (!hasLinks(view)) return "";
  const links = (view.headerLinks ?? []).filter((link) => link !== button);
  const start = renderItems(links.filter(isAtStart), "bar");
  const end = renderItems(
    links.filter((link) => !isAtStart(link)),
    "bar",
  );
  // The script fills it with what does not fit.
  const more = `<li class="mq-header-more" hidden>${renderDropdown(escapeHtml(wordsOf(view)("more")), [], "bar")}</li>`;
  const lists = [
    list("mq-header-start", start && start + more),
    list("mq-header-end", end + (start ? "" : more) + pickers(view, "bar")),
    list("mq-social", renderItems(view.socialLinks ?? [], "bar")),
  ];
  return mainNavigation(view, "mq-header-nav", lists.join(""));
}

function pickers(view: PageView, place: Place): string {
  const drawn = [renderPicker(view, "version", place), renderPicker(view, "language", place)];
  return drawn.map((picker) => picker && `<li>${picker}</li>`).join("");
}

function mainNavigation(view: PageView, name: string, content: string): string {
  return `<nav class="${name}" aria-label="${escapeHtml(wordsOf(view)("main_navigation"))}">${content}</nav>`;
}

function searchToggle(label: string): string {
  return (
    `<button class="mq-icon-button mq-search-toggle" type="button" aria-label="${label}"` +
    ' aria-haspopup="dialog" aria-keyshortcuts="/ Control+K Meta+K">' +
    `<span>${label}</span><span aria-hidden="true">/</span></button>`
  );
}

/** Left out where another link of the header leads to the repository. */
function repositoryLink(view: PageView): string {
  const { repoUrl, headerLinks = [], socialLinks = [] } = view;
  if (!repoUrl) return "";
  const plain = (address = "") => address.toLowerCase().replace(/^https?:\/\/(www\.)?|(\.git)?\/*$/g, "");
  const repository = plain(repoUrl);
  const leadsThere = ({ href }: HeaderLink) => plain(href) === repository;
  if ([...headerLinks, ...socialLinks].some(leadsThere)) return "";
  const label = escapeHtml(wordsOf(view)("repository"));
  return `<a class="mq-icon-button mq-repo-link" href="${escapeHtml(repoUrl)}" aria-label="${label}"></a>`;
}

function hasLinks({ headerLinks = [], socialLinks = [], versions = [], languages = [] }: PageView): boolean {
  return headerLinks.length + socialLinks.length > 0 || versions.length > 1 || languages.length > 1;
}

const isButton = ({ button, items }: HeaderLink): boolean => button === true && !items?.length;
const isAtStart = ({ side }: HeaderLink): boolean => side !== "end";
const list = (name: string, items: string): string => items && `<ul class="${name}">${items}</ul>`;
