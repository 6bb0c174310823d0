// For the pages, and the parts of pages, that no author wrote.

import type { Block, Component, Inline, ListItem, Props } from "@marquetry/core";

/** A text node. */
export const text = (value: string): Inline => ({ type: "text", value });
/** A node of inline code. */
export const code = (value: string): Inline => ({ type: "inlineCode", value });
/** Plain text as the children of a node. */
export const words = (value: string): Inline[] => [text(value)];
/** A paragraph node. */
export const paragraph = (children: Inline[]): Block => ({ type: "paragraph", children });

/** A link whose label is plain text. */
export function link(label: string, url: string): Inline {
  return { type: "link", url, title: null, children: words(label) };
}

/** A page's first-level heading, with a fixed anchor. */
export function titleHeading(children: Inline[], id: string): Block {
  return { type: "heading", depth: 1, children, props: { id } };
}

/** A tight list with one item for each line. */
export function bulletList(lines: Inline[][]): Block {
  const children = lines.map(
    (line): ListItem => ({ type: "listItem", checked: null, spread: false, children: [paragraph(line)] }),
  );
  return { type: "list", ordered: false, start: null, spread: false, children };
}

/** A block component, with its title if it has one. */
export function component(name: string, props: Props, children: Block[], title?: Inline[]): Component {
  return {
    type: "component",
    name,
    props,
    children: title ? [{ type: "title", children: title }, ...children] : children,
  };
}
