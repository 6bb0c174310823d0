import {
  type Block,
  type BlockRule,
  type Component,
  type Heading,
  isComponent,
  type Line,
} from "@marquetry/core";
import { codeSpanEnd } from "@marquetry/core/kit";
import { captioned } from "../slash-shapes.ts";
import { opensWithFence } from "./fenced-content.ts";
import { gridOf } from "./grids.ts";
import { type Tag, tagAt, withoutMarkdown } from "./tags.ts";
import { withoutTerminalMarkup } from "./terminal.ts";

const COMPONENTS = new Map([
  ["div", "container"],
  ["p", "container"],
  ["figure", "figure"],
  ["details", "details"],
]);
/** The element that gives each of these components its title. */
const CAPTIONS = new Map([
  ["figure", "figcaption"],
  ["details", "summary"],
]);
const UNDERSTOOD = new Set(["markdown", "class", "id", "open"]);

/** An element with the attribute `markdown`. It becomes a component if one says the same, else it stays HTML. */
export const elementRule: BlockRule = {
  triggers: "<",
  open(line, context) {
    const tag = tagAt(context.source, line.start);
    if (!tag || tag.isEnd) return undefined;
    const parent = context.ancestors.at(-1);
    const isCaption = CAPTIONS.get(String(parent?.data?.element)) === tag.name;
    const isRaw = (tag.attributes.get("markdown") ?? "0") === "0";
    if (!isCaption && isRaw && !opensWithFence(context.source, tag)) return undefined;

    const name = [...tag.attributes.keys()].every((key) => UNDERSTOOD.has(key))
      ? COMPONENTS.get(tag.name)
      : undefined;
    const attributes = { id: tag.attributes.get("id"), class: tag.attributes.get("class") };
    const node = context.component({ name: name ?? "container", attributes });
    if (name === "details" && tag.attributes.has("open")) node.props.open = true;
    node.data = { element: name, isCaption };
    return {
      node,
      end: tag.end,
      body: { kind: "fenced", key: tag.name, closer: `</${tag.name}>`, dedent: true },
      finish: () => (name || isCaption ? [shaped(node)] : asHtml(node, tag)),
    };
  },
  close(line, context) {
    const tag = tagAt(context.source, line.start);
    return tag?.isEnd ? { end: tag.end, matches: (key) => key === tag.name, optional: true } : undefined;
  },
  trailingCloser: firstUnopenedEndTag,
};

function firstUnopenedEndTag({ text, start }: Line): number | undefined {
  const open: string[] = [];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "`") at = codeSpanEnd(text, at) - 1;
    const tag = text[at] === "<" ? tagAt(text, at) : undefined;
    if (!tag) continue;
    if (!tag.isEnd) open.push(tag.name);
    else if (open.includes(tag.name)) open.length = open.lastIndexOf(tag.name);
    else return start + at;
  }
  return undefined;
}

function shaped(node: Component): Component {
  withoutTerminalMarkup(node);
  const caption = node.children.find((child) => child.data?.isCaption);
  if (!isComponent(caption, "container")) return gridOf(node) ?? node;
  node.children = captioned(
    caption.children,
    node.children.filter((child) => child !== caption),
  );
  return node;
}

function asHtml({ children, data, props }: Component, tag: Tag): Block[] {
  const [first] = children;
  const depth = /^h(\d)$/.exec(tag.name)?.[1];
  if (depth && children.length === 1 && first?.type === "paragraph") {
    const heading = { type: "heading" as const, depth: Number(depth) as Heading["depth"] };
    return [Object.assign(first, heading, Object.keys(props).length > 0 ? { props } : {})];
  }
  // A paragraph cannot hold the paragraphs of its content.
  const name = tag.name === "p" ? "div" : tag.name;
  const value = withoutMarkdown(tag).replace(/^<\w+/, `<${name}`);
  const { open, close } = data?.markers ?? {};
  const end: Block[] = close ? [{ type: "html", value: `</${name}>`, position: close }] : [];
  return [{ type: "html", value, position: open }, ...children, ...end];
}
