import { type Inline, type Root, walk } from "@marquetry/core";

/** Vue fills in `{{ }}` everywhere but in fences, and in code nothing can be escaped. */
export function guardCode(tree: Root): void {
  walk(tree, (node) => {
    // In a container's title, braces after a code span would be the container's attributes.
    if (node.type === "title") node.children = node.children.flatMap(asElement);
    if (node.type === "inlineCode" && node.value.includes("{{")) node.props = { ...node.props, "v-pre": "" };
    if (node.type === "code" && node.value.includes("{{")) delete node.data?.indented;
  });
}

function asElement(node: Inline): Inline[] {
  if (node.type !== "inlineCode" || !node.value.includes("{{")) return [node];
  return [
    { type: "html", value: "<code v-pre>" },
    { type: "text", value: node.value },
    { type: "html", value: "</code>" },
  ];
}
