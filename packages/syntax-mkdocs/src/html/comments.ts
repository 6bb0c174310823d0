import type { BlockRule } from "@marquetry/core";

const COMMENT_BEFORE_TEXT = /^<!--(?:(?!-->).)*-->(?=\s*[^\s<])/;

/** In Python-Markdown a comment ends where it closes, and the rest of its line is Markdown. */
export const leadingComment: BlockRule = {
  triggers: "<",
  open(line) {
    const value = COMMENT_BEFORE_TEXT.exec(line.text)?.[0];
    return value ? { node: { type: "html", value }, end: line.start + value.length } : undefined;
  },
};
