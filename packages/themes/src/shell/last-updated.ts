import { escapeHtml } from "@marquetry/core/kit";
import type { PageView } from "../view/page.ts";
import { wordsOf } from "./words.ts";

const formats = new Map<string, Intl.DateTimeFormat>();

export function renderLastUpdated(view: PageView): string {
  const { updated = "", lang = "en" } = view;
  // The day as it was written, so that it does not depend on where the site is built.
  const day = new Date(updated.slice(0, 10));
  if (Number.isNaN(day.getTime())) return "";
  const format = formats.get(lang) ?? formatOf(lang);
  formats.set(lang, format);
  const time = `<time datetime="${escapeHtml(updated)}">${escapeHtml(format.format(day))}</time>`;
  const sentence = escapeHtml(wordsOf(view)("last_updated", { date: "{date}" }));
  const text = sentence.includes("{date}") ? sentence.replace("{date}", () => time) : `${sentence} ${time}`;
  return `<span class="mq-last-updated">${text}</span>`;
}

function formatOf(lang: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat([lang.replaceAll("_", "-"), "en"], { dateStyle: "long", timeZone: "UTC" });
  } catch {
    return formatOf("en");
  }
}
