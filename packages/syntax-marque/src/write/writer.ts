import type { Writer } from "@marquetry/core";
import { writeDirective } from "./directives.ts";
import { writeFlatFrontMatter } from "./front-matter.ts";
import { writeInline } from "./inline.ts";

export function marqueWriter(): Writer {
  return {
    frontMatter: writeFlatFrontMatter,
    block(node, context) {
      // Marque matches whole lines: in a quote a directive is prose, and in a list it cuts the list.
      const isNested = context.ancestors.some((parent) => parent.type !== "component");
      return node.type === "component" && !isNested ? writeDirective(node, context) : undefined;
    },
    inline: (node, context) => (node.type === "inlineComponent" ? writeInline(node, context) : undefined),
    decorate: (node, text) =>
      node.type === "heading" && node.props?.toc === false ? text.replace(/^#+/, "$&*") : undefined,
    escapes: [
      /(?<=^|\n)@(?=[\w-]+(?:[ \t]+\S+)*[ \t]*(?:\n|$))|(?<![\w-])@(?=\[|(?:badge|kbd|divider|sparkle|spotlight)\b)/g,
    ],
  };
}
