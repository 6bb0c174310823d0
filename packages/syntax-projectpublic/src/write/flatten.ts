import {
  type Block,
  bodyOf,
  type Component,
  type Image,
  type Inline,
  isComponent,
  type List,
  type Node,
  type Paragraph,
  textOf,
  titleOf,
  type WriteContext,
  walk,
} from "@marquetry/core";
import { canPlay } from "../rules/video-hosts.ts";
import { withPlainLabel } from "./labels.ts";

/** What the service does not display inside a tab. */
const NOT_IN_TABS = new Set(["figure", "video", "link-preview", "checklist"]);
const UNPROMISED = new Set(["heading", "table", "html"]);

/** Elements never nest, so a step's content becomes one flat run of text and elements. */
export function flatten(blocks: Block[], context: WriteContext, isInTab = false): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (block.type === "component") return flattenComponent(block, context, isInTab);
    if (block.type === "paragraph") return splitAtImages(block, context);
    if (UNPROMISED.has(block.type)) context.lose(block, `a ${block.type} for certain`, "it is sent as it is");
    if (block.type === "code" || !holdsElement(block)) return [block];
    if (block.type === "list") return splitList(block, context, isInTab);
    if (block.type !== "blockquote" && block.type !== "footnoteDefinition") return [block];
    const [text, rest] = splitText(flatten(block.children, context, isInTab), isText);
    context.lose(block, "elements inside a quote", "they follow it");
    return text.length > 0 ? [{ ...block, position: undefined, children: text }, ...rest] : rest;
  });
}

function holdsElement(root: Node): boolean {
  let found = false;
  walk(root, ({ type }) => {
    found ||= type === "component" || type === "code" || type === "math" || type === "image";
  });
  return found;
}

const isText = (block: Block): boolean => !holdsElement(block);

function splitText(blocks: Block[], stays: (block: Block) => boolean): [Block[], Block[]] {
  const index = blocks.findIndex((block) => !stays(block));
  return index < 0 ? [blocks, []] : [blocks.slice(0, index), blocks.slice(index)];
}

/** The list is broken off for each element, and goes on counting after it. */
function splitList(list: List, context: WriteContext, isInTab: boolean): Block[] {
  context.lose(list, "elements inside a list", "they stand between its items");
  const blocks: Block[] = [];
  let current: List | undefined;
  for (const [index, item] of list.children.entries()) {
    const [children, rest] = splitText(flatten(item.children, context, isInTab), isText);
    if (!current) {
      current = {
        ...list,
        position: undefined,
        start: list.ordered ? (list.start ?? 1) + index : null,
        children: [],
      };
      blocks.push(current);
    }
    current.children.push(
      rest.length === 0 ? { ...item, children } : { ...item, children, position: undefined },
    );
    blocks.push(...rest);
    if (rest.length > 0) current = undefined;
  }
  return blocks;
}

function splitAtImages(paragraph: Paragraph, context: WriteContext): Block[] {
  if (!holdsElement(paragraph)) return [paragraph];
  const images: Image[] = [];
  const withoutImages = (nodes: Inline[], isInLink: boolean): Inline[] =>
    nodes.flatMap((node): Inline[] => {
      if ("children" in node)
        return [{ ...node, children: withoutImages(node.children, isInLink || node.type === "link") }];
      if (node.type !== "image") return [node];
      images.push(node);
      return isInLink ? [{ type: "text", value: node.alt || node.url }] : [];
    });
  const children = withoutImages(paragraph.children, false);
  const figures = images.map((image) => figureOf(image, image.alt, paragraph));
  if (textOf({ ...paragraph, children }).trim() === "") return figures;
  context.lose(paragraph, "an image in a line of text", "it follows the paragraph");
  return [{ type: "paragraph", children: trimmed(children) }, ...figures];
}

function trimmed(nodes: Inline[]): Inline[] {
  return nodes.map((node, index) => {
    if (node.type !== "text") return node;
    const value = index === 0 ? node.value.trimStart() : node.value;
    return { type: "text", value: index === nodes.length - 1 ? value.trimEnd() : value };
  });
}

/** The caption doubles as the alt text. */
function figureOf(image: Image, caption: string, origin: Node): Component {
  const title: Block[] =
    caption === "" ? [] : [{ type: "title", children: [{ type: "text", value: caption }] }];
  const children: Block[] = [...title, { type: "paragraph", children: [{ ...image, alt: caption }] }];
  return { type: "component", name: "figure", props: {}, children, position: origin.position };
}

function flattenComponent(node: Component, context: WriteContext, isInTab: boolean): Block[] {
  const body = bodyOf(node);
  const [only, ...others] = body;
  const [image, ...beside] = only?.type === "paragraph" && others.length === 0 ? only.children : [];
  const title = titleOf(node);

  if (node.name === "callout" || node.name === "details") return flattenCallout(node, context, isInTab);
  if (node.name === "terminal" && only?.type === "code" && others.length === 0)
    return [withPlainLabel(node, "", context)];
  if (node.name === "figure" && image?.type === "image" && beside.length === 0) {
    return [figureOf(image, title ? textOf(title) : image.alt, node)];
  }
  if (node.name === "checklist" && body.length > 0 && body.every(isSimpleList)) return [node];
  if (
    node.name === "tabs" &&
    !isInTab &&
    node.children.length > 1 &&
    node.children.every((tab) => isComponent(tab, "tab"))
  ) {
    return flattenTabs(node, context);
  }
  if ((node.name === "video" || node.name === "link-preview") && body.length === 0) {
    const caption: Block[] = title ? [{ ...title, type: "paragraph" }] : [];
    const address = String(node.props.src ?? node.props.href);
    if (node.name === "link-preview" || canPlay(address)) return [...caption, { ...node, children: [] }];
    context.lose(node, "a video that is not on YouTube or Vimeo", "it becomes a link card");
    return [...caption, { ...node, name: "link-preview", props: { href: address }, children: [] }];
  }
  return flatten(context.fallBack(node), context, isInTab);
}

function isSimpleList(block: Block): boolean {
  const isOneLine = ({ children }: { children: Block[] }): boolean =>
    children.length === 1 && children[0]?.type === "paragraph";
  return block.type === "list" && isText(block) && block.children.every(isOneLine);
}

function flattenCallout(node: Component, context: WriteContext, isInTab: boolean): Block[] {
  const isFold = node.name === "details";
  if (isFold) context.lose(node, "a plain fold", "it becomes an info callout that folds");
  const props = isFold ? { kind: "info", fold: node.props.open ? "open" : "closed" } : node.props;
  const callout = props.fold ? withPlainLabel({ ...node, name: "callout", props }, "", context) : node;
  const title = titleOf(callout);
  const [text, rest] = splitText(
    flatten(bodyOf(callout), context, isInTab),
    (block) => block.type === "paragraph",
  );
  if (rest[0]) context.lose(node, "blocks inside a callout", "they follow it");
  return [{ ...callout, children: title ? [title, ...text] : text }, ...rest];
}

function flattenTabs(group: Component, context: WriteContext): Block[] {
  const movedOut: Block[] = [];
  const children = (group.children as Component[]).map((given, index) => {
    const tab = withPlainLabel(given, `Tab ${index + 1}`, context);
    const body = flatten(bodyOf(tab), context, true).filter((block) => {
      if (block.type !== "component" || !NOT_IN_TABS.has(block.name)) return true;
      context.lose(block, `a ${block.name} inside a tab`, "it follows the tabs");
      movedOut.push(block);
      return false;
    });
    return { ...tab, children: [...tab.children.slice(0, 1), ...body] };
  });
  return [{ ...group, children }, ...movedOut];
}
