import { type Block, type BlockContext, type Component, isComponent, type Paragraph } from "@marquetry/core";

/** A paragraph's text is parsed into the very node later on, so it is changed and not copied. */
export function asTitle(paragraph: Paragraph): Block {
  return Object.assign(paragraph, { type: "title" as const });
}

/** In `/// define`, each paragraph is a term, and the list under it holds its meanings. */
export function definitionsIn(blocks: Block[]): Block[] {
  const items: Block[] = [];
  for (const block of blocks) {
    const item = items.at(-1);
    const { position } = block;
    if (block.type === "paragraph")
      items.push({
        type: "component",
        name: "definition-item",
        props: {},
        children: [asTitle(block)],
        position,
      });
    else if (isComponent(item, "definition-item")) {
      item.children.push(
        ...(block.type === "list" ? block.children.flatMap(({ children }) => children) : [block]),
      );
      item.position = item.position && position && { start: item.position.start, end: position.end };
    } else items.push(block);
  }
  return items;
}

/** Takes the block above a `/// caption` into the figure, whose body so far is the caption. */
export function captionNeighbour(figure: Component, context: BlockContext): Component {
  const siblings = (context.ancestors.at(-1)?.children ?? []) as Block[];
  const above = siblings.at(-2);
  const content = above && above.type !== "title" ? siblings.splice(-2, 1) : [];
  const start = content[0]?.position?.start;
  if (start && figure.position) figure.position = { start, end: figure.position.end };
  figure.children = captioned(figure.children, content);
  return figure;
}

/** A caption of one paragraph is the title. A longer one follows the content. */
export function captioned(caption: Block[], content: Block[]): Block[] {
  const [first] = caption;
  return caption.length === 1 && first?.type === "paragraph"
    ? [asTitle(first), ...content]
    : [...content, ...caption];
}
