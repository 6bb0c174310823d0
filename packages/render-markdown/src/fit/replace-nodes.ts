import { type Node, type Parent, type Root, walk } from "@marquetry/core";

/** Puts other nodes in the place of each one for which `replace` returns any list. */
export function replaceNodes(tree: Root, replace: (node: Node, parent: Parent) => Node[] | undefined): void {
  walk(tree, (parent) => {
    if (!("children" in parent)) return;
    (parent.children as Node[]) = (parent.children as Node[]).flatMap(
      (node) => replace(node, parent) ?? [node],
    );
  });
}
