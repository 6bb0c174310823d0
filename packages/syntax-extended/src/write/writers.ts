import { isComponent, textOf, titleOf, type Writer } from "@marquetry/core";
import { prefixLines, writeAttributes } from "@marquetry/core/kit";
import type { AttributesOptions } from "../read/attributes.ts";
import { MARKERS, type MarksOptions } from "../read/marks.ts";
import type { MathOptions } from "../read/math.ts";

export function mathWriter({ escapeDollars }: MathOptions): Writer {
  return {
    escapes: escapeDollars ? [/\$/g] : [],
    block(node) {
      if (node.type !== "math") return undefined;
      const fitsDollars = node.value === node.value.trim() && !node.value.includes("$$");
      return fitsDollars ? `$$\n${node.value}\n$$` : `~~~math\n${node.value}\n~~~`;
    },
    inline: (node) => (node.type === "inlineMath" ? `$${node.value}$` : undefined),
  };
}

const INLINE_ELEMENTS = new Set(["link", "image", "emphasis", "strong", "delete", "inlineCode"]);

export function attributesWriter(options: AttributesOptions): Writer {
  return {
    // Python-Markdown takes any braces that end a table's cell for attributes.
    escapes: options.python ? [/(?<= )\{(?=[^{}\n]+\}$)/g] : [],
    decorate(node, text) {
      const id = String(node.props?.id ?? "");
      if (options.wholeIds)
        return node.type === "heading" && /^[^\s{}]+$/.test(id) ? `${text} {#${id}}` : undefined;
      const list = writeAttributes(options.headingsOnly ? { id: node.props?.id } : (node.props ?? {}));
      if (list === "" || (options.headingsOnly && node.type !== "heading")) return undefined;
      if (node.type === "heading") return `${text} ${list}`;
      if (INLINE_ELEMENTS.has(node.type)) return text + list;
      if (options.python && node.type !== "paragraph" && node.type !== "listItem") return undefined;
      if (node.type !== "listItem") return `${text}\n${list}`;
      const [first] = node.children;
      if (!options.onListItems || first?.type !== "paragraph") return `${list}\n${text}`;
      // Further down, the list would belong to another of the item's blocks.
      return text.split("\n").toSpliced(textOf(first).split("\n").length, 0, list).join("\n");
    },
  };
}

export function marksWriter(options: MarksOptions): Writer {
  return {
    inline(node, context) {
      if (node.type !== "inlineComponent" || !Object.hasOwn(MARKERS, node.name)) return undefined;
      const name = node.name as keyof typeof MARKERS;
      const text = context.inlines(node.children);
      // A pair of single markers holds no space.
      const fits = MARKERS[name].length > 1 || !/\s/.test(text);
      return options[name] && fits ? MARKERS[name] + text + MARKERS[name] : undefined;
    },
  };
}

export function definitionsWriter(): Writer {
  return {
    block(node, context) {
      if (!isComponent(node, "definitions")) return undefined;
      const items = node.children.map((item) => {
        const term = isComponent(item, "definition-item") ? titleOf(item) : undefined;
        if (!term || item.type !== "component") return undefined;
        const meaning = context.body(item);
        const line = context.blocks([{ ...term, type: "paragraph" }], item);
        return meaning === "" ? undefined : `${line}\n${prefixLines(meaning, "    ", ":   ")}`;
      });
      return items.includes(undefined) ? undefined : items.join("\n\n");
    },
  };
}
