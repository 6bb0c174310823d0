import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { wordsOf } from "./words.ts";

/**
 * Hides a dismissed banner before it is painted. It is the same for every banner, so that a
 * Content-Security-Policy can allow it by its hash, and only a page with such a banner has it.
 */
const HIDE_IF_DISMISSED = `try{let b=document.currentScript.parentNode;b.hidden=!!localStorage[b.dataset.key]}catch{}`;

export function renderBanner(view: PageView): string {
  if (!view.banner) return "";
  const { html, id } = view.banner;
  const words = wordsOf(view);
  const opening = `<aside class="mq-banner" aria-label="${escapeHtml(words("announcement"))}"`;
  if (id === undefined) return `${opening}><div dir="auto">${html}</div></aside>\n`;
  const dismiss = `<button class="mq-icon-button" type="button" aria-label="${escapeHtml(words("dismiss"))}"></button>`;
  const script = `<script>${HIDE_IF_DISMISSED}</script>`;
  return `${opening} data-key="mq-banner-${escapeHtml(id)}">${script}<div dir="auto">${html}</div>${dismiss}</aside>\n`;
}
