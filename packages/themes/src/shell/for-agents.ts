import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { wordsOf } from "./words.ts";

/** For a program that reads the HTML. It is in English, and neither shown nor spoken. */
export function renderAgentPointer({ listForAgentsHref: href }: PageView): string {
  return href
    ? `<p hidden>For a list of all pages, see <a href="${escapeHtml(href)}">llms.txt</a>.</p>\n`
    : "";
}

/** The button stands beside the breadcrumbs. A landing page has little to copy, and no corner for it. */
export function withCopyPage(breadcrumbs: string, view: PageView): string {
  if (!view.markdownHref || view.isLanding || view.room === "full") return breadcrumbs;
  const words = wordsOf(view);
  const attributes = `type="button" data-href="${escapeHtml(view.markdownHref)}" data-copied="${escapeHtml(words("copied"))}"`;
  const button = `<button class="mq-copy-page" ${attributes}>${escapeHtml(words("copy_page"))}</button>`;
  return `<div class="mq-page-top">${breadcrumbs}${button}</div>`;
}
