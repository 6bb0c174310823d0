import { type Node, type Position, walk } from "@marquetry/core";
import type { ParsedPage } from "@marquetry/site-model";
import { builtInNodes } from "./built-ins.ts";
import type { Drawing, Element } from "./element.ts";
import { asBlocks, asInlines, html, isInline, markedInline } from "./flow.ts";
import { startsBlock, tagNodes } from "./tags.ts";

interface Place {
  page: ParsedPage;
  /** Whether the nodes are to stand in a line of text. */
  inline: boolean;
  /** Where the component is used. Whatever is wrong with a node that it drew is reported there. */
  position: Position | undefined;
}

/** What a component drew, as ordinary nodes. */
export function nodesOf({ elements, slots = [] }: Drawing, { page, inline, position }: Place): Node[] {
  const used = new Set<number>();
  const convert = (list: Element[]): Node[] => list.flatMap(convertOne);

  function convertOne(element: Element): Node[] {
    if (typeof element === "string") return element === "" ? [] : [{ type: "text", value: element }];
    if ("html" in element) return [html(element.html, !startsBlock(element.html))];
    if ("tag" in element) return tagNodes(element, convert);
    if ("builtIn" in element) return builtInNodes(element, convert, page, inline);
    const own = slots[element.slot] ?? [];
    const nodes = used.has(element.slot) ? structuredClone(own) : own;
    used.add(element.slot);
    return inline || nodes.some(isInline) ? markedInline(nodes) : nodes;
  }

  const nodes = inline ? asInlines(convert(elements)) : asBlocks(convert(elements));
  for (const made of nodes) {
    walk(made, (node) => {
      if (node.position) return "skip";
      if (node.type !== "text") Object.assign(node, { position, data: { ...node.data, derived: "tag" } });
      return undefined;
    });
  }
  return nodes;
}
