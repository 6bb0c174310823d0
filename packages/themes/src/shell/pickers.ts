import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { type Place, renderDropdown } from "./header-links.ts";
import { wordsOf } from "./words.ts";

/** Empty where there is nothing to choose. */
export function renderPicker(view: PageView, kind: "version" | "language", place: Place): string {
  const choices = (kind === "version" ? view.versions : view.languages) ?? [];
  if (choices.length < 2) return "";
  const purpose = escapeHtml(wordsOf(view)(kind));
  const chosen = choices.find(({ current }) => current);
  const summary = chosen
    ? `<span class="mq-unseen">${purpose}: </span><bdi>${escapeHtml(chosen.label)}</bdi>`
    : purpose;
  return `<div class="mq-picker mq-${kind}-picker">${renderDropdown(summary, choices, place)}</div>`;
}
