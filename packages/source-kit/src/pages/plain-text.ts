import { createMarquetry, type Dialect, type Marquetry, textOf } from "@marquetry/core";

const MARKUP = /[*_`~[\]<&\\]/;
const LONGEST_LABEL = 500;
const INLINE_ONLY: Dialect = {
  name: "label",
  description: "A title or a label",
  markdown: { strikethrough: "double" },
  syntaxes: {},
};

let reader: Marquetry | undefined;

/** The words of one line of Markdown. Most titles have no markup, and skip the parser. */
export function plainText(markdown: string): string {
  const line = markdown.trim().slice(0, LONGEST_LABEL);
  if (!MARKUP.test(line)) return line;
  reader ??= createMarquetry();
  // As a heading, the line cannot be taken for a list or a block of HTML.
  return textOf(reader.parse(`# ${line}`, { dialect: INLINE_ONLY }).tree).trim();
}
