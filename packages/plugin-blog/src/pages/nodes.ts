import type { Block, Inline, ListItem } from "@marquetry/core";
import { component, paragraph, text, words } from "@marquetry/source-kit";
import { addressOf } from "../addresses.ts";

export function classed<Styled extends Block | Inline>(node: Styled, ...classes: string[]): Styled {
  return { ...node, props: { ...node.props, classes } };
}

export const box = (name: string, children: Block[]): Block =>
  component("container", { classes: [name] }, children);
export const line = (name: string, children: Inline[]): Block => classed(paragraph(children), name);
export const span = (name: string, children: Inline[]): Inline[] => [
  { type: "html", value: `<span class="${name}">` },
  ...children,
  { type: "html", value: "</span>" },
];

/** A link to a URL of the site, or only its label if there is none. */
export function linkTo(url: string | undefined, label: string, suffix = ""): Inline {
  if (url === undefined) return text(label);
  return { type: "link", url: addressOf(url) + suffix, title: null, children: words(label) };
}

export function heading(children: Inline[], id?: string): Block {
  return { type: "heading", depth: 2, children, props: { id } };
}

export function rows(name: string, lines: Inline[][]): Block {
  const children = lines.map(
    (row): ListItem => ({ type: "listItem", checked: null, spread: false, children: [paragraph(row)] }),
  );
  return classed({ type: "list", ordered: false, start: null, spread: false, children }, name);
}

export function time(date: string, label: string): Inline[] {
  return [
    { type: "html", value: `<time datetime="${date.replace(/[^\dTZ:.+-]/g, "")}">` },
    text(label),
    { type: "html", value: "</time>" },
  ];
}

/** The parts, with a sign between each two. */
export function joined(parts: Inline[][], sign: string): Inline[] {
  return parts.flatMap((part, index) => (index === 0 ? part : [text(sign), ...part]));
}
