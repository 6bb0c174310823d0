import { escapeHtml } from "@marquetry/core/kit";
import type { RenderedPage } from "@marquetry/site-model";
import { withoutExcludedParts } from "./excluded-parts.ts";

/** Colours are most of the elements on a page with code, and Pagefind is slow over each element. */
const COLOURED = /<span class="token [^"]*">([^<]*)<\/span>/g;

/** What Pagefind reads of a page: its title, and its content without the navigation around it. */
export function searchDocumentOf({ title, html }: RenderedPage): string {
  const head = `<meta data-pagefind-meta="title[content]" content="${escapeHtml(title)}">`;
  // A site's own layout may have no `main`.
  const content = insideOf(html, "main") ?? insideOf(html, "body") ?? html;
  const body = withoutExcludedParts(content).replace(COLOURED, "$1");
  return `<html><head>${head}</head><body data-pagefind-body>${body}</body></html>`;
}

function insideOf(html: string, tag: string): string | undefined {
  const start = html.search(new RegExp(`<${tag}[\\s>]`));
  const end = html.lastIndexOf(`</${tag}>`);
  return start >= 0 && end > start ? html.slice(html.indexOf(">", start) + 1, end) : undefined;
}
