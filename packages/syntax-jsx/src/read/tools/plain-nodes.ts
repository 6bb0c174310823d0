import type { Block, Image, Inline, ListItem, Props, PropValue, Text } from "@marquetry/core";
import { escapeAttribute } from "../../escape-attribute.ts";
import { isText } from "../values/known-value.ts";
import type { Parts } from "./mapping.ts";

const text = (value: PropValue | undefined): Text => ({ type: "text", value: String(value ?? "") });

export function unwrap<Child>({ children }: Parts<Child>): Child[] {
  return children;
}

export function inParagraph(build: (parts: Parts<Inline>) => Inline[]): (parts: Parts<Block>) => Block[] {
  return ({ props, children }) => {
    const inlines = build({ props, children: [] });
    return inlines.length > 0 ? [{ type: "paragraph", children: inlines }, ...children] : children;
  };
}

export function asLink(parts: Parts<Inline>): Inline[] {
  const { props, children } = parts;
  const url = props.to ?? props.href;
  const title = isText(props.title) ? String(props.title) : null;
  if (isText(url)) return [{ type: "link", url: String(url), title, children }];
  return title ? asTooltip({ ...parts, props: { tip: title } }) : children;
}

function imageOf(
  url: PropValue | undefined,
  { alt = "", title, width, height }: Props,
  own: Props = {},
): Inline[] {
  if (!isText(url)) return alt ? [text(alt)] : [];
  const image: Image = {
    type: "image",
    url: String(url),
    title: isText(title) ? String(title) : null,
    alt: String(alt),
  };
  const sizes = Object.entries({ width, height }).filter(([, size]) => isText(size));
  const props = { ...Object.fromEntries(sizes.map(([name, size]) => [name, String(size)])), ...own };
  return [Object.keys(props).length > 0 ? { ...image, props } : image];
}

export function asImage({ props, children }: Parts<Inline>): Inline[] {
  return [...imageOf(props.src ?? props.img, props), ...children];
}

export function asThemedImages({ props, children }: Parts<Inline>): Inline[] {
  const { light, dark } = (props.sources ?? {}) as Props;
  if (dark === undefined) return [...imageOf(light, props), ...children];
  return [
    ...imageOf(light, props, { classes: ["mq-only-light"] }),
    ...imageOf(dark, props, { classes: ["mq-only-dark"] }),
    ...children,
  ];
}

export function asTooltip({ props, children }: Parts<Inline>): Inline[] {
  const title = [props.headline, props.tip, props.cta].filter(isText).join(" – ");
  if (isText(props.href)) return [{ type: "link", url: String(props.href), title: title || null, children }];
  const opener = `<abbr title="${escapeAttribute(title)}">`;
  return [{ type: "html", value: opener }, ...children, { type: "html", value: "</abbr>" }];
}

/** An entry of a changelog: its label is a heading, so that it has an anchor and is in the contents. */
export function asUpdate({ props, children }: Parts<Block>): Block[] {
  const tags = (Array.isArray(props.tags) ? props.tags : []).map(
    (tag): Inline => ({ type: "inlineComponent", name: "badge", props: {}, children: [text(tag)] }),
  );
  const notes = [...(isText(props.description) ? [text(props.description)] : []), ...tags];
  const head: Block[] = [];
  if (isText(props.label)) head.push({ type: "heading", depth: 2, children: [text(props.label)] });
  if (notes.length > 0) head.push({ type: "paragraph", children: spaced(notes) });
  return [...head, ...children];
}

function spaced(nodes: Inline[]): Inline[] {
  return nodes.flatMap((node, index): Inline[] => {
    if (node.type === "text" && nodes.length > 1) return [text(`${node.value} `)];
    return index === 0 || nodes[index - 1]?.type === "text" ? [node] : [text(" "), node];
  });
}

/** What is meant only for programs is folded away. */
export function forAudience({ props, children }: Parts<Block>): Block[] {
  if (props.for !== "agents") return children;
  const title: Block = { type: "title", children: [text("For AI agents")] };
  return [{ type: "component", name: "details", props: {}, children: [title, ...children] }];
}

/** A list of one item, which joins those of its neighbours. */
export function treeEntry({ props, children }: Parts<Block>): Block[] {
  const name: Inline = { type: "inlineCode", value: String(props.name ?? "") };
  const line: Block = {
    type: "paragraph",
    children: [props.highlight ? { type: "strong", children: [name] } : name],
  };
  const item: ListItem = { type: "listItem", checked: null, spread: false, children: [line, ...children] };
  return [
    { type: "list", ordered: false, start: null, spread: false, children: [item], data: { joins: true } },
  ];
}

export function treeFolder({ props, children }: Parts<Block>): Block[] {
  return treeEntry({ props: { ...props, name: String(props.name ?? "").replace(/\/?$/, "/") }, children });
}

/** Astro's `<Fragment>`. One with no content is empty HTML, which keeps its place for a site that runs its code. */
export function asFragment({ props, children }: Parts<Inline>): Inline[] {
  if (props["set:text"] !== undefined) return [{ type: "text", value: String(props["set:text"]) }];
  return children.length > 0 ? children : [{ type: "html", value: String(props["set:html"] ?? "") }];
}

export function asFragmentBlocks({ props, children }: Parts<Block>): Block[] {
  if (children.length > 0) return children;
  const [only] = asFragment({ props, children: [] });
  return only?.type === "html" ? [only] : [{ type: "paragraph", children: only ? [only] : [] }];
}
