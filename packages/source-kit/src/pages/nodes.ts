// For the pages, and the parts of pages, that no author wrote.

import type { Block, Component, Inline, ListItem, Props } from "@marquetry/core";

export const text = (value: string): Inline => ({ type: "text", value });
export const code = (value: string): Inline => ({ type: "inlineCode", value });
export const words = (value: string): Inline[] => [text(value)];
export const paragraph = (children: Inline[]): Block => ({ type: "paragraph", children });

export function link(label: string, url: string): Inline {
  return { type: "link", url, title: null, children: words(label) };
}

export function titleHeading(children: Inline[], id: string): Block {
  return { type: "heading", depth: 1, children, props: { id } };
}

export function bulletList(lines: Inline[][]): Block {
  const children = lines.map(
    (line): ListItem => ({ type: "listItem", checked: null, spread: false, children: [paragraph(line)] }),
  );
  return { type: "list", ordered: false, start: null, spread: false, children };
}

export function component(name: string, props: Props, children: Block[], title?: Inline[]): Component {
  return {
    type: "component",
    name,
    props,
    children: title ? [{ type: "title", children: title }, ...children] : children,
  };
}
