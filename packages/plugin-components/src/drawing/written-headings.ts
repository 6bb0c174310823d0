import { type Root, walk } from "@marquetry/core";

/** Tools name a heading before its components run, so what they draw is no part of its anchor. */
export function keepWrittenHeadings(tree: Root): void {
  walk(tree, (node) => {
    if (node.type === "heading" && node.children.some(({ type }) => type === "inlineComponent"))
      node.data = { ...node.data, writtenAs: structuredClone(node.children) };
    return node.type === "paragraph" || node.type === "heading" ? "skip" : undefined;
  });
}
