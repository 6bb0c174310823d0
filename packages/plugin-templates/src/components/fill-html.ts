import { decodeEntities, escapeHtml } from "@marquetry/core/kit";
import { runsCode } from "@marquetry/source-kit";
import { asReferences } from "../map-texts.ts";
import { SLOT } from "./template.ts";

const PART =
  /<(script|style)\b[\s\S]*?(?:<\/\1|$)|<!--[\s\S]*?(?:-->|$)|<[a-z](?:"[^"]*"|'[^']*'|[^>])*>?|[^<]+|</gi;
const ATTRIBUTE = /([^\s"'<>=/]+)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/g;
const HOLDS_CODE = /^(?:on|srcdoc$)/i;
/** With these left out, a value cannot end an attribute, even one without quotes. */
const UNSAFE_IN_TAG = /[^\p{L}\p{N}/.:#?_%~@+,-]/gu;

/** Fills the slots of raw HTML with text. `refuse` is told of each that would be code, and is left empty. */
export function fillHtml(html: string, textAt: (slot: number) => string, refuse: () => void): string {
  const filled = (text: string, encode: (value: string) => string) =>
    text.replace(SLOT, (_slot, number: string) => encode(textAt(Number(number))));
  const inTag = (value: string) => value.replace(UNSAFE_IN_TAG, asReferences);
  const refused = () => {
    refuse();
    return "";
  };

  function fillAttribute(written: string, name: string, value: string): string {
    if (written.search(SLOT) < 0) return written;
    const meant = filled(decodeEntities(value.replace(/^["']|["']$/g, "")), String);
    return HOLDS_CODE.test(name) || runsCode(meant) ? refused() : filled(written, inTag);
  }

  return html.replace(PART, (part, program?: string) => {
    if (program) return filled(part, refused);
    return /^<[a-z]/i.test(part)
      ? filled(part.replace(ATTRIBUTE, fillAttribute), inTag)
      : filled(part, escapeHtml);
  });
}

/** Cuts raw HTML at each slot of a number that stands between its tags. */
export function splitHtml(html: string, slot: number): string[] {
  const pieces = [""];
  for (const [part] of html.matchAll(PART)) {
    const [first, ...rest] = part.startsWith("<") ? [part] : part.split(`zqslot${slot}qz`);
    pieces.push(`${pieces.pop()}${first}`, ...rest);
  }
  return pieces;
}
