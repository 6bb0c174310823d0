import { escapeHtml } from "@marquetry/core/kit";
import type { NavLabel } from "../view/wayfinding.ts";

const TONE_CLASSES = { note: "info", tip: "ok", success: "ok", warning: "warn", danger: "danger" };

/** A word this long may not fit in a deep row of the sidebar. */
const LONG_WORD = /\S{14,}/g;
/** After the marks that join the parts of a name, as in `server.proxy` or `read_file`. */
const JOINTS = /(?<=[\p{L}\d](?:[._/]|::))(?=[\p{L}{:_])/u;
const HUMPS = /(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})/u;
/** A part of a name that is longer than this may also wrap before a capital. */
const LONGEST_PART = 22;

/** An entry's text, with its icon, number and badge. */
export function renderLabel(label: NavLabel): string {
  return lead(label) + escapeHtml(label.title) + mark(label);
}

/** The same for a narrow row, where a long name wraps between its parts and a badge wraps with the text. */
export function renderRowLabel(label: NavLabel): string {
  const { title, badge } = label;
  const isLong = title.search(LONG_WORD) >= 0;
  if (!isLong && !badge) return renderLabel(label);
  const text = title.split(/(\s+)/).map((word) => partsOf(word).map(escapeHtml).join("<wbr>"));
  const tip = isLong ? ` title="${escapeHtml(title)}"` : "";
  return `${lead(label)}<span class="mq-nav-text"${tip}>${text.join("")}${mark(label)}</span>`;
}

function partsOf(word: string): string[] {
  if (word.search(LONG_WORD) < 0) return [word];
  return word.split(JOINTS).flatMap((part) => (part.length > LONGEST_PART ? part.split(HUMPS) : part));
}

function lead({ iconHtml = "", number }: NavLabel): string {
  return iconHtml + (number ? `<span class="mq-nav-num">${escapeHtml(number)}</span> ` : "");
}

function mark({ badge }: NavLabel): string {
  const tone = badge?.tone ? TONE_CLASSES[badge.tone] : "primary";
  return badge ? ` <span class="mq-badge ${tone}">${escapeHtml(badge.text)}</span>` : "";
}
