import type { Node, Parent, Registry } from "@marquetry/core";

/** A component whose code stays behind would stop an MDX build, so only its content comes along. */
export function unwrapUnknown(parent: Parent, registry: Registry): void {
  (parent.children as Node[]) = parent.children.flatMap((node: Node): Node[] => {
    if ("children" in node) unwrapUnknown(node, registry);
    if (node.type !== "component" && node.type !== "inlineComponent") return [node];
    if (registry.components.has(node.name)) return [node];
    return node.children.map(
      (child: Node): Node =>
        child.type === "title"
          ? { type: "paragraph", children: [{ type: "strong", children: child.children }] }
          : child,
    );
  });
}
