import type { Block, Component, Node, Parent, Title } from "./nodes.ts";

/** `file` is the included file that the node is positioned in, or undefined for the page itself. */
export type Visitor = (node: Node, parent: Parent | undefined, file: string | undefined) => unknown;

/** Lets a plugin's failure be reported at the node that it was working on. */
const thrownAt = new WeakMap<object, { node: Node; file: string | undefined }>();

/** The node that a visitor of `walk` had been given when it threw this error. */
export function placeOfThrow(error: unknown): { node?: Node; file?: string } {
  return thrownAt.get(Object(error)) ?? {};
}

/** Visits a node and all below it in reading order. Return `"skip"` to leave out a node's children. */
export function walk(node: Node, visit: Visitor, parent?: Parent, file?: string): void {
  try {
    if (visit(node, parent, file) === "skip" || !("children" in node)) return;
  } catch (error) {
    const placed = node.position ? node : parent;
    if (placed && !thrownAt.has(Object(error))) thrownAt.set(Object(error), { node: placed, file });
    throw error;
  }
  const childFile = node.data?.file ?? file;
  for (const child of node.children) walk(child, visit, node, childFile);
}

/** The words of a node, without markup. */
export function textOf(node: Node): string {
  if (node.type === "html") return "";
  if (node.type === "image") return node.alt;
  if (node.type === "break") return "\n";
  if ("value" in node) return node.value;
  if (!("children" in node)) return "";
  let text = "";
  for (const child of node.children) text += textOf(child);
  return text;
}

export function titleOf(component: Component): Title | undefined {
  const first = component.children[0];
  return first?.type === "title" ? first : undefined;
}

/** A component's children without its title. */
export function bodyOf(component: Component): Block[] {
  return titleOf(component) ? component.children.slice(1) : component.children;
}

export function isComponent<Name extends string>(
  node: Node | undefined,
  name: Name,
): node is Component & { name: Name } {
  return node?.type === "component" && node.name === name;
}

/** A copy without positions and spelling notes, for asking whether two trees say the same. */
export function meaningOf<Subject extends Node>(node: Subject): Subject {
  const { position: _position, data: _data, ...meaning } = node;
  if (!("children" in node)) return meaning as Subject;
  return { ...meaning, children: node.children.map(meaningOf) } as unknown as Subject;
}
