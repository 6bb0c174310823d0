import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";

/** The logo and the site's title, as a link to its home page. */
export function renderBrand({ siteTitle, homeHref, logoHref }: PageView): string {
  const logo = logoHref ? `<img class="mq-nav-logo" src="${escapeHtml(logoHref)}" alt="">` : "";
  return `<a class="mq-nav-brand" href="${escapeHtml(homeHref)}">${logo}<span>${escapeHtml(siteTitle)}</span></a>`;
}
