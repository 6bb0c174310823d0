import { escapeHtml } from "@marquetry/core/kit";
import type { NavLabel } from "../view/wayfinding.ts";

const TONE_CLASSES = { note: "info", tip: "ok", success: "ok", warning: "warn", danger: "danger" };

/** An entry's text, with its icon, number and badge. */
export function renderLabel({ iconHtml = "", number, title, badge }: NavLabel): string {
  const chapter = number ? `<span class="mq-nav-num">${escapeHtml(number)}</span> ` : "";
  const tone = badge?.tone ? TONE_CLASSES[badge.tone] : "primary";
  const mark = badge ? ` <span class="mq-badge ${tone}">${escapeHtml(badge.text)}</span>` : "";
  return iconHtml + chapter + escapeHtml(title) + mark;
}
