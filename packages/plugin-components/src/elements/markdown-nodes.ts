import { type Heading, type ListItem, type Node, type Props, type TableRow, textOf } from "@marquetry/core";
import { type Element, isBlank, isTag, type TagElement } from "./element.ts";
import { asBlocks, asInlines, isInline } from "./flow.ts";

export type Convert = (elements: Element[]) => Node[];

const WRAPPERS: Record<string, "strong" | "emphasis" | "delete"> = {
  strong: "strong",
  b: "strong",
  em: "emphasis",
  del: "delete",
};
/** The attributes, beside `id` and `class`, that the node of a tag can hold or can do without. */
const HELD: Record<string, string[]> = {
  a: ["href", "title", "target", "rel"],
  img: ["src", "alt", "title", "width", "height", "loading", "decoding"],
};

/** The Markdown node that says all that an element does, if there is one. */
export function markdownNode(element: TagElement, convert: Convert): Node | undefined {
  const { id, class: names, ...others } = element.props;
  if (Object.keys(others).some((name) => !HELD[element.tag]?.includes(name))) return undefined;
  const classes = text(names)?.match(/\S+/g);
  const props: Props = { ...(text(id) && { id }), ...(classes && { classes }) };
  const isPlain = Object.keys(props).length === 0;
  const node = withProps(element, convert) ?? (isPlain ? withoutProps(element, convert) : undefined);
  return node && !isPlain ? { ...node, props: { ...node.props, ...props } } : node;
}

function withProps({ tag, props, children }: TagElement, convert: Convert): Node | undefined {
  const title = text(props.title) ?? null;
  // One with no id stays HTML. As a heading it would be given an anchor, which might be that of the page's own.
  if (/^h[1-6]$/.test(tag) && text(props.id)) {
    const depth = Number(tag[1]) as Heading["depth"];
    // The tools list only the headings that a page has in Markdown.
    return { type: "heading", depth, props: { toc: false }, children: asInlines(convert(children)) };
  }
  if (tag === "img" && text(props.src)) {
    const sizes = Object.entries(props).filter(([name]) => name === "width" || name === "height");
    const image = { type: "image", url: String(props.src), alt: text(props.alt) ?? "", title } as const;
    return sizes.length > 0 ? { ...image, props: Object.fromEntries(sizes) } : image;
  }
  if (tag === "p") return { type: "paragraph", children: asInlines(convert(children)) };
  if (tag !== "a" || !text(props.href)) return undefined;
  const content = convert(children);
  if (!content.every(isInline)) return undefined;
  return { type: "link", url: String(props.href), title, children: asInlines(content) };
}

function withoutProps(element: TagElement, convert: Convert): Node | undefined {
  const { tag, children } = element;
  const wrapper = Object.hasOwn(WRAPPERS, tag) ? WRAPPERS[tag] : undefined;
  if (wrapper) return { type: wrapper, children: asInlines(convert(children)) };
  if (tag === "br") return { type: "break" };
  if (tag === "hr") return { type: "thematicBreak" };
  if (tag === "blockquote") return { type: "blockquote", children: asBlocks(convert(children)) };
  if (tag === "code" && children.every((child) => typeof child === "string"))
    return { type: "inlineCode", value: children.join("") };
  if (tag === "pre") return codeOf(element, convert);
  if (tag === "ul" || tag === "ol") return listOf(element, convert);
  return tag === "table" ? tableOf(element, convert) : undefined;
}

function codeOf({ children }: TagElement, convert: Convert): Node {
  const code = children.find((child) => isTag(child, "code"));
  const lang = /language-(\S+)/.exec(text(code?.props.class) ?? "")?.[1] ?? null;
  return { type: "code", lang, value: convert(children).map(textOf).join("").replace(/\n$/, "") };
}

function listOf(element: TagElement, convert: Convert): Node | undefined {
  const items = plainChildren(element, "li")?.map(
    (item): ListItem => ({
      type: "listItem",
      checked: null,
      spread: false,
      children: asBlocks(convert(item.children)),
    }),
  );
  const ordered = element.tag === "ol";
  return items && { type: "list", ordered, start: ordered ? 1 : null, spread: false, children: items };
}

function tableOf(table: TagElement, convert: Convert): Node | undefined {
  const parts = plainChildren(table, "thead", "tbody");
  const rows = parts?.flatMap((part) => plainChildren(part, "tr") ?? [undefined]);
  const cells = rows?.map((row, index) => row && plainChildren(row, index === 0 ? "th" : "td"));
  const width = cells?.[0]?.length;
  if (!width || cells.some((row) => row?.length !== width)) return undefined;
  const contents = cells.map((row = []) => row.map((cell) => convert(cell.children)));
  if (!contents.flat(2).every(isInline)) return undefined;
  const children = contents.map(
    (row): TableRow => ({
      type: "tableRow",
      children: row.map((cell) => ({ type: "tableCell", children: asInlines(cell) })),
    }),
  );
  return { type: "table", align: Array(width).fill(null), children };
}

/** An element's children, if each is one of these tags and has no attribute. */
function plainChildren({ children }: TagElement, ...names: string[]): TagElement[] | undefined {
  const shown = children.filter((child) => !isBlank(child));
  const plain = shown.filter((child) => isTag(child, ...names)).filter(({ props }) => !Object.keys(props)[0]);
  return plain.length === shown.length ? plain : undefined;
}

function text(value: string | true | undefined): string | undefined {
  return typeof value === "string" ? value : undefined;
}
