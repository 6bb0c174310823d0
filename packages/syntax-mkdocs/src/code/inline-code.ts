import type { InlineRule, Syntax } from "@marquetry/core";
import { codeSpanEnd, writeAttributes } from "@marquetry/core/kit";

const OPENER = /(`+)(?:#!|:{3,})([\w#.+-]+)\s+/y;

const highlighted: InlineRule = {
  triggers: "`",
  read(start, { source }) {
    OPENER.lastIndex = start;
    const [opener, ticks = "", lang] = OPENER.exec(source) ?? [];
    if (opener === undefined) return undefined;
    const end = codeSpanEnd(source, start);
    const value = source.slice(start + opener.length, end - ticks.length).trim();
    if (value === "") return undefined;
    return { end, node: { type: "inlineCode", value: value.replaceAll("\n", " "), props: { lang } } };
  },
};

/** `` `#!py len(x)` `` is a code span with a language. */
export const inlineCode: Syntax = {
  name: "inline-highlight",
  auto: false,
  reader: () => ({ inlines: [highlighted] }),
  writer: () => ({
    decorate(node) {
      const { lang, ...others } = node.props ?? {};
      if (node.type !== "inlineCode" || typeof lang !== "string") return undefined;
      const runs = node.value.match(/`+/g) ?? [];
      const ticks = "`".repeat(1 + runs.reduce((longest, run) => Math.max(longest, run.length), 0));
      const padding = node.value.endsWith("`") ? " " : "";
      return `${ticks}#!${lang} ${node.value}${padding}${ticks}${writeAttributes(others)}`;
    },
  }),
};
