import type { Page } from "../page.ts";
import { DIM, plainText, type Span, type Style, span, styled } from "../text/spans.ts";

const LINK: Style = { color: "blue", underline: true };
/** A terminal hands a clicked address to the system, where other schemes may start programs. */
const CLICKABLE = /^(?:https?:\/\/|mailto:)/i;
/** Terminals drop longer ones. */
const LONGEST_CLICKABLE = 2000;

/** A label that can be clicked, or else is followed by its address. */
export function drawLink(label: Span[], url: string, page: Page, title?: string | null): Span[] {
  const clickable = page.options.hyperlinks && CLICKABLE.test(url) && url.length <= LONGEST_CLICKABLE;
  const shown = plainText(label).trim() ? label : [span(url)];
  const saysAddress = [url, url.replace(CLICKABLE, "")].includes(plainText(shown));
  const remark = [clickable || saysAddress ? "" : url, title ? `“${title}”` : ""].filter(Boolean).join(" ");
  const link = url ? styled(shown, clickable ? { ...LINK, link: url } : LINK) : shown;
  return remark ? [...link, span(" "), span(`(${remark})`, DIM)] : link;
}
