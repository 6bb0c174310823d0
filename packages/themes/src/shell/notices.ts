import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { wordsOf } from "./words.ts";

/** Tells a reader that the page is of another version than the current one, or is not translated. */
export function renderNotices(view: PageView): string {
  const notices = (view.notices ?? []).map(({ kind, text, link }) => {
    const label = escapeHtml(wordsOf(view)(kind));
    const way = link ? ` <a href="${escapeHtml(link.href)}">${escapeHtml(link.label)}</a>` : "";
    return `<aside class="mq-notice mq-${kind}-notice" aria-label="${label}">${escapeHtml(text)}${way}</aside>\n`;
  });
  return notices.join("");
}
