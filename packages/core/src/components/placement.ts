import type { Registry } from "../registry.ts";
import type { Block, Component, Inline, InlineComponent, Paragraph } from "../tree/nodes.ts";
import { spanOf } from "./shapes.ts";

// Notations such as JSX spell block and inline components alike. The definition decides which one a node is.

/** Lifts block components out of a paragraph, which is split around them. */
export function liftBlocks(paragraph: Paragraph, registry: Registry): Block[] | undefined {
  if (!paragraph.children.some(isInlineComponent)) return undefined;
  const isBlock = (node: Inline): node is InlineComponent => {
    const definition = node.type === "inlineComponent" ? registry.components.get(node.name) : undefined;
    return definition !== undefined && !definition.inline && !definition.alsoInline;
  };
  const standsAlone = paragraph.children.every((node) => isBlock(node) || isBlank(node));
  // A divider has a form for the middle of a line.
  const lifts = (node: Inline): node is InlineComponent =>
    isBlock(node) && (standsAlone || node.name !== "divider");
  if (!paragraph.children.some(lifts)) return undefined;

  const blocks: Block[] = [];
  let run: Inline[] = [];
  for (const node of paragraph.children) {
    if (!lifts(node)) {
      run.push(node);
      continue;
    }
    blocks.push(...paragraphOf(run, paragraph), asBlock(node));
    run = [];
  }
  return [...blocks, ...paragraphOf(run, paragraph)];
}

function isInlineComponent(node: Inline): boolean {
  return node.type === "inlineComponent";
}

function asBlock(node: InlineComponent): Component {
  const { title, ...props } = node.props;
  const children = paragraphOf(node.children, node);
  if (title !== undefined) {
    children.unshift({
      type: "title",
      children: [{ type: "text", value: String(title) }],
      position: node.position,
    });
  }
  return { ...node, type: "component", props, children, data: { ...node.data, derived: "inline" } };
}

/** An inline component that was written as a block becomes a paragraph that holds it. */
export function asInline(node: Component): Block[] {
  const children: Inline[] = [];
  const rest: Block[] = [];
  for (const child of node.children) {
    if (child.type !== "title" && child.type !== "paragraph") rest.push(child);
    else
      children.push(
        ...(children.length > 0 ? [{ type: "text", value: " " } as const] : []),
        ...child.children,
      );
  }
  const inline: InlineComponent = { ...node, type: "inlineComponent", children };
  return [
    { type: "paragraph", children: [inline], position: node.position, data: { derived: "block" } },
    ...rest,
  ];
}

function isBlank(node: Inline): boolean {
  return node.type === "break" || (node.type === "text" && node.value.trim() === "");
}

function paragraphOf(inlines: Inline[], whole: Paragraph | InlineComponent): Block[] {
  const children = inlines.slice(
    Math.max(
      0,
      inlines.findIndex((node) => !isBlank(node)),
    ),
    inlines.findLastIndex((node) => !isBlank(node)) + 1,
  );
  if (children.length === 0) return [];
  const [first] = children;
  const last = children.at(-1);
  if (first?.type === "text") first.value = first.value.trimStart();
  if (last?.type === "text") last.value = last.value.trimEnd();
  return [
    { type: "paragraph", children, position: spanOf(children) ?? whole.position, data: { derived: "split" } },
  ];
}
