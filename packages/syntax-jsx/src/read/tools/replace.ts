import type { AnyComponent, Block, Inline, Node, Parent } from "@marquetry/core";
import { theirMapping } from "./table.ts";

/** Replaces each tag that has no component of ours with the plain nodes that say the same. */
export function replaceTags(parent: Parent): void {
  const children: Node[] = parent.children;
  for (const child of children) if ("children" in child) replaceTags(child);
  if (!children.some(isReplaced)) return;

  const replaced: Node[] = [];
  for (const child of children) {
    for (const node of isReplaced(child) ? plainNodes(child) : [child]) append(replaced, node);
  }
  (parent.children as Node[]) = replaced;
}

function isReplaced(node: Node): node is AnyComponent {
  return node.data?.replaced === true;
}

function plainNodes(node: AnyComponent): Node[] {
  const { blocks, inlines } = theirMapping(node.name) ?? {};
  const nodes: Node[] = node.type === "component" ? asBlocks(node.children) : asInlines(node.children);
  for (const made of nodes) place(made, node);
  return nodes;

  function asBlocks(children: Block[]): Block[] {
    if (blocks) return blocks({ props: node.props, children });
    return children.map((child) =>
      child.type === "paragraph" ? { ...child, children: asInlines(child.children) } : child,
    );
  }

  function asInlines(children: Inline[]): Inline[] {
    if (inlines) return inlines({ props: node.props, children });
    const label = node.props.label ?? node.props.name;
    return label === undefined ? children : [{ type: "text", value: `${label} ` }, ...children];
  }
}

/** A node that was made here stands where its tag did, and has no source of its own. */
function place(node: Node, tag: AnyComponent): void {
  if (node.position || node.type === "text") return;
  node.position = tag.position;
  node.data = { ...node.data, derived: "tag" };
  if ("children" in node) for (const child of node.children) place(child, tag);
}

function append(nodes: Node[], node: Node): void {
  const last = nodes.at(-1);
  if (last?.type === "text" && node.type === "text") {
    nodes[nodes.length - 1] = { type: "text", value: last.value + node.value };
  } else if (last?.type === "list" && node.type === "list" && last.data?.joins && node.data?.joins) {
    last.children.push(...node.children);
    if (last.position && node.position)
      last.position = { start: last.position.start, end: node.position.end };
  } else nodes.push(node);
}
