import type { Node, Writer } from "@marquetry/core";
import { unpairedTags } from "@marquetry/core/kit";
import type { JsxOptions } from "../options.ts";
import { writeBlockTag, writeInlineTag } from "./components.ts";
import { bareFileTrees } from "./file-trees.ts";
import { htmlAsJsx } from "./html.ts";
import { withImports, writePartial } from "./imports.ts";

/** Writes MDX. With no style there is no tool to write for. */
export function jsxWriter({ write: style }: JsxOptions): Writer {
  if (!style) return {};
  let unpaired = new Map<Node, Set<number>>();
  return {
    prepare({ tree }, context) {
      if (style.forms.filetree?.some(({ content }) => content === "tree")) bareFileTrees(tree);
      unpaired = unpairedTags(tree);
      for (const node of unpaired.keys())
        context.lose(node, "an HTML tag without its partner", "it is closed at once, or shows as text");
    },
    block(node, context) {
      if (node.type !== "component") return undefined;
      return node.name === "include" ? writePartial(node, context) : writeBlockTag(node, style, context);
    },
    inline: (node, context) =>
      node.type === "inlineComponent" ? writeInlineTag(node, style, context) : undefined,
    html: (node, isBlock) =>
      htmlAsJsx(node.value, {
        unpaired: unpaired.get(node) ?? new Set(),
        isBlock,
        react: style.react === true,
      }),
    finish: (body, context) => withImports(body, style, context),
    escapes: [/\{|<(?![ \t])/g],
  };
}
