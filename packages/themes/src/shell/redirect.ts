import { escapeHtml } from "@marquetry/core/kit";
import { renderDocument } from "./document.ts";

/** A page that sends the reader on to `href`, with or without JavaScript. */
export function renderRedirect(href: string): string {
  const target = escapeHtml(href);
  return renderDocument({
    title: "This page has moved",
    head: `<meta name="robots" content="noindex">
<meta name="color-scheme" content="light dark">
<link rel="canonical" href="${target}">
<script>location.replace(new URL(location.hash || document.querySelector("link").href, document.querySelector("link").href))</script>
<meta http-equiv="refresh" content="0; url=${target}">`,
    body: `<p>This page has moved to <a href="${target}">${target}</a>.</p>`,
  });
}
