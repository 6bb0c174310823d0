import * as fc from "fast-check";

/** Each would leave its context, and leave a trace of `loose` where no text belongs. */
const BREAKOUTS = [
  ...["<x-loose>", '" loose="', "' loose='", "</title><x-loose>", "</script><x-loose>", "--><x-loose>"],
  ...[";--loose:1", "]]><x-loose>", "&lt;x-loose&gt;", "](loose)", "\n# loose", "_loose_ ~~a~~ *b* `c`"],
  ...["$& $1 $'", "{{ content }}", "%22 100%", "#?", "\\", "é中🙂"],
];
export const ALL_TEXT = `a${BREAKOUTS.join("")}z`;
export const someText = fc
  .array(fc.constantFrom(...BREAKOUTS), { minLength: 1, maxLength: 4 })
  .map((parts) => `a${parts.join("")}z`);

export const asName = (text: string): string =>
  text
    .replace(/[/\\\n]/g, "")
    .slice(0, 60)
    .toWellFormed();
export const spaced = (text: string): string => text.replace(/\s+/g, " ");
