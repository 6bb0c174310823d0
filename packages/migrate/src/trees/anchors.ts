import { type AnchorRule, assignHeadingIds, type Node, type Root, walk } from "@marquetry/core";

/** Writes out the id of each heading whose anchor `after` would make differently. With no `after`, of all. */
export function pinAnchors(tree: Root, before: AnchorRule, after?: AnchorRule): void {
  const old = idsBy(before, tree);
  const fresh = after ? idsBy(after, tree) : [];
  for (const [index, node] of nodesOf(tree).entries()) {
    // No notation gives a footnote an id.
    const id = node.type === "footnoteDefinition" ? undefined : old[index];
    if (id !== undefined && id !== fresh[index]) node.props = { ...node.props, id };
  }
}

function idsBy(rule: AnchorRule, tree: Root): (string | undefined)[] {
  const copy = structuredClone(tree);
  assignHeadingIds(copy, rule);
  return nodesOf(copy).map(({ props }) => (typeof props?.id === "string" ? props.id : undefined));
}

function nodesOf(tree: Root): Node[] {
  const nodes: Node[] = [];
  walk(tree, (node) => void nodes.push(node));
  return nodes;
}
