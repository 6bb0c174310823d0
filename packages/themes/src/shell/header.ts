import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { renderBrand } from "./brand.ts";

// The styles show the navigation while this fold is open, so the phone menu needs no script.
const MENU = `<details class="mq-nav-toggle"><summary class="mq-icon-button" aria-label="Menu"></summary></details>`;
const SEARCH_TOGGLE =
  '<button class="mq-icon-button mq-search-toggle" type="button" aria-label="Search"' +
  ' aria-haspopup="dialog" aria-keyshortcuts="/ Control+K Meta+K">' +
  '<span>Search</span><span aria-hidden="true">/</span></button>';
const SCHEME_TOGGLE = `<button class="mq-icon-button mq-theme-toggle" type="button" aria-label="Dark colours"></button>`;

export function renderHeader(view: PageView): string {
  const { repoUrl, nav, searchHref } = view;
  const repository = repoUrl
    ? `<a class="mq-icon-button mq-repo-link" href="${escapeHtml(repoUrl)}" aria-label="Source repository"></a>`
    : "";
  return `<header class="mq-header">
${renderBrand(view)}
${searchHref ? SEARCH_TOGGLE : ""}${repository}${SCHEME_TOGGLE}${nav.length > 0 || view.tabs?.length ? MENU : ""}
</header>`;
}
