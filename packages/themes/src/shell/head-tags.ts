import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";

/** What a page tells search engines, link previews and the search button. Any layout's head needs these. */
export function renderHeadTags(view: PageView): string[] {
  const { title, siteTitle, description, canonicalUrl, imageUrl } = view;
  return [
    link('rel="icon"', view.faviconHref),
    link('rel="canonical"', canonicalUrl),
    link('rel="alternate" type="text/markdown"', view.markdownHref),
    meta('property="og:type"', "website"),
    meta('property="og:title"', title),
    meta('property="og:site_name"', siteTitle),
    meta('property="og:description"', description),
    meta('property="og:url"', canonicalUrl),
    meta('property="og:image"', imageUrl),
    meta('name="twitter:card"', imageUrl && "summary_large_image"),
    meta('name="mq-search"', view.searchHref),
  ].filter(Boolean);
}

function link(attributes: string, href: string | undefined): string {
  return href ? `<link ${attributes} href="${escapeHtml(href)}">` : "";
}

function meta(attribute: string, content: string | undefined): string {
  return content ? `<meta ${attribute} content="${escapeHtml(content)}">` : "";
}
