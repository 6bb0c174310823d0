import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { renderDocument } from "./document.ts";
import { wordsOf } from "./words.ts";

/** Adds the reader's query to the target's own. The reader's anchor wins over the target's. */
const PASS_ON = [
  'const to = new URL(document.querySelector("link").href)',
  'to.search = [to.search, location.search].map((query) => query.slice(1)).filter(Boolean).join("&")',
  "to.hash = location.hash || to.hash",
  "location.replace(to)",
].join(";");

/** A page that sends the reader on to `href`, with or without JavaScript. */
export function renderRedirect(href: string, language: Pick<PageView, "lang" | "words"> = {}): string {
  const title = wordsOf(language)("page_moved");
  const target = escapeHtml(href);
  return renderDocument({
    title,
    lang: language.lang,
    head: `<meta name="robots" content="noindex">
<meta name="color-scheme" content="light dark">
<link rel="canonical" href="${target}">
<script>${PASS_ON}</script>
<meta http-equiv="refresh" content="0; url=${target}">`,
    body: `<p>${escapeHtml(title)}: <a href="${target}">${target}</a></p>`,
  });
}
