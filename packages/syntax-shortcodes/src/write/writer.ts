import type { Writer } from "@marquetry/core";
import { writeBlock, writeInline } from "./shipped.ts";

/** Writes only the shortcodes that Juicer ships: any other name is fatal there. */
export function shortcodesWriter(): Writer {
  return {
    block: (node, context) => (node.type === "component" ? writeBlock(node, context) : undefined),
    inline: (node, context) => (node.type === "inlineComponent" ? writeInline(node, context) : undefined),
    // Juicer expands tags before it reads Markdown, so in code too.
    literal: (text) => text.replaceAll("[=", "\\[="),
    escapes: [/\[(?=[=~])/g],
  };
}
