import { type LintRule, walk } from "@marquetry/core";

/** A lone `#` before a digit is a number sign, which such a space is meant to keep beside its number. */
const NEAR_HEADING = /^([ \t>]*(?:#{2,6}|#(?!.\d)))([\u00A0\u2000-\u200A\u202F\u3000]+ *)(?=\S)/gm;

export const headingSpace: LintRule = {
  id: "heading-space",
  description: "A no-break or other special space after `#`, which makes a heading plain text",
  severity: "warning",
  fixable: true,
  check({ tree, source = "" }, { report }) {
    walk(tree, ({ type, position }, _parent, file) => {
      if (file !== undefined) return "skip";
      if (type !== "paragraph" || !position) return undefined;
      const written = source.slice(position.start.offset, position.end.offset);
      for (const { 1: marker = "", 2: space = "", index } of written.matchAll(NEAR_HEADING)) {
        const start = position.start.offset + index + marker.length;
        const code = space.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
        report({
          at: start,
          end: start + space.length,
          message: `This line is no heading, because a special space (U+${code}) follows its \`#\`.`,
          hint: "Type an ordinary space in its place.",
          fix: [{ start, end: start + space.length, text: " " }],
        });
      }
      return "skip";
    });
  },
};
