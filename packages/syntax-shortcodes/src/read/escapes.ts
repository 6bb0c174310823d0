import { type Document, type InlineRule, type PluginContext, walk } from "@marquetry/core";
import { inRawHtml } from "./problems.ts";

// Juicer removes the backslash of `\[=` before it reads any Markdown, so its pages escape in code too.

const ESCAPED = /\\(\[[=~])/g;
const UNESCAPED_TAG = /(?<!\\)\[=\s*[A-Za-z_]/;

/** Markdown reads `\[=` as Juicer does, but would find a live tag in `\\[=`. */
export const doubledBackslash: InlineRule = {
  triggers: "\\",
  read(start, { source }) {
    const written = source.slice(start, start + 4);
    if (written !== "\\\\[=" && written !== "\\\\[~") return undefined;
    return { end: start + written.length, node: { type: "text", value: written.slice(1) } };
  },
};

/** A value that changes keeps its spelling in `data.escaped`. */
export function unescapeLiterals({ tree }: Document, { report }: PluginContext): void {
  walk(tree, (node, _parent, file) => {
    if (node.type !== "code" && node.type !== "inlineCode" && node.type !== "html") return;
    const written = node.value;
    const isMarkup = node.type === "html" && !written.trimStart().startsWith("<!--");
    if (isMarkup && UNESCAPED_TAG.test(written)) report(inRawHtml, node, file);
    node.value = written.replace(ESCAPED, "$1");
    if (node.value !== written) node.data = { ...node.data, escaped: written };
  });
}
