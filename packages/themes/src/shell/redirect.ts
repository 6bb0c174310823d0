import { escapeHtml } from "@marquetry/core/kit";
import { renderDocument } from "./document.ts";

/** Adds the reader's query to the target's own. The reader's anchor wins over the target's. */
const PASS_ON = [
  'const to = new URL(document.querySelector("link").href)',
  'to.search = [to.search, location.search].map((query) => query.slice(1)).filter(Boolean).join("&")',
  "to.hash = location.hash || to.hash",
  "location.replace(to)",
].join(";");

/** A page that sends the reader on to `href`, with or without JavaScript. */
export function renderRedirect(href: string): string {
  const target = escapeHtml(href);
  return renderDocument({
    title: "This page has moved",
    head: `<meta name="robots" content="noindex">
<meta name="color-scheme" content="light dark">
<link rel="canonical" href="${target}">
<script>${PASS_ON}</script>
<meta http-equiv="refresh" content="0; url=${target}">`,
    body: `<p>This page has moved to <a href="${target}">${target}</a>.</p>`,
  });
}
