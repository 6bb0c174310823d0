import type { Block, Inline, Node, Parent } from "@marquetry/core";

const INLINES = new Set(
  "text emphasis strong delete inlineCode inlineMath break link image footnoteReference inlineComponent".split(
    " ",
  ),
);
const LINES = new Set(["paragraph", "heading", "title", "tableCell"]);

/** Raw HTML may be either, so the pieces that belong in a line are listed. */
const inlineHtml = new WeakSet<Node>();

export function html(value: string, inline: boolean): Node {
  const node: Node = { type: "html", value };
  if (inline) inlineHtml.add(node);
  return node;
}

export function markedInline(nodes: Node[]): Node[] {
  for (const node of nodes) if (node.type === "html") inlineHtml.add(node);
  return nodes;
}

export function isInline(node: Node): boolean {
  return INLINES.has(node.type) || inlineHtml.has(node);
}

export function holdsInlines(parent: Parent): boolean {
  return LINES.has(parent.type) || INLINES.has(parent.type);
}

/** Each run of inlines becomes a paragraph. A `bare` one has no `<p>`, which would upset its element's layout. */
export function asBlocks(nodes: Node[], bare = false): Block[] {
  const blocks: Block[] = [];
  let run: Inline[] = [];
  const endRun = (): void => {
    if (run.some((node) => node.type !== "text" || node.value.trim() !== ""))
      blocks.push({ type: "paragraph", children: run, ...(bare && { data: { bare } }) });
    run = [];
  };
  for (const node of nodes) {
    if (isInline(node)) run.push(node as Inline);
    else {
      endRun();
      blocks.push(node as Block);
    }
  }
  endRun();
  return blocks;
}

/** Where only a line can stand, a block gives its words. */
export function asInlines(nodes: Node[]): Inline[] {
  return nodes.flatMap((node, index): Inline[] => {
    if (isInline(node) || node.type === "html") return markedInline([node]) as Inline[];
    if (node.type === "code") return [{ type: "inlineCode", value: node.value }];
    if (node.type === "math") return [{ type: "inlineMath", value: node.value }];
    if (!("children" in node)) return [];
    const follows = index > 0 && nodes[index - 1]?.type !== "html";
    return [...(follows ? [{ type: "text", value: " " } as const] : []), ...asInlines(node.children)];
  });
}
