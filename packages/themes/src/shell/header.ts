import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../page-view.ts";

// The styles show the navigation while this fold is open, so the phone menu needs no script.
const MENU = `<details class="mq-nav-toggle"><summary class="mq-icon-button" aria-label="Menu"></summary></details>`;
const SEARCH_TOGGLE =
  '<button class="mq-icon-button mq-search-toggle" type="button" aria-label="Search"' +
  ' aria-haspopup="dialog" aria-keyshortcuts="/ Control+K Meta+K">' +
  '<span>Search</span><span aria-hidden="true">/</span></button>';
const SCHEME_TOGGLE = `<button class="mq-icon-button mq-theme-toggle" type="button" aria-label="Dark colours"></button>`;

export function renderHeader({ siteTitle, homeHref, repoUrl, nav, logoHref, searchHref }: PageView): string {
  const logo = logoHref ? `<img class="mq-nav-logo" src="${escapeHtml(logoHref)}" alt="">` : "";
  const repository = repoUrl
    ? `<a class="mq-icon-button mq-repo-link" href="${escapeHtml(repoUrl)}" aria-label="Source repository"></a>`
    : "";
  return `<header class="mq-header">
<a class="mq-nav-brand" href="${escapeHtml(homeHref)}">${logo}<span>${escapeHtml(siteTitle)}</span></a>
${searchHref ? SEARCH_TOGGLE : ""}${repository}${SCHEME_TOGGLE}${nav.length > 0 ? MENU : ""}
</header>`;
}
