import type { Block, Component, Inline, Node, Paragraph, Props } from "@marquetry/core";

export function plainText(value: string): Inline[] {
  return [{ type: "text", value }];
}

export function paragraphOf(children: Inline[]): Paragraph {
  return { type: "paragraph", children };
}

export function bold(children: Inline[]): Inline {
  const unwrapped = children.flatMap((child) => (child.type === "strong" ? child.children : [child]));
  return { type: "strong", children: unwrapped };
}

export function boldLine(children: Inline[]): Paragraph {
  return paragraphOf([bold(children)]);
}

/** A component that stands in for `origin`, and is reported at its place. */
export function componentOf(
  name: string,
  props: Props,
  title: Inline[],
  body: Block[],
  origin: Node,
): Component {
  const children: Block[] = title.length > 0 ? [{ type: "title", children: title }, ...body] : body;
  return { type: "component", name, props, children, position: origin.position };
}
