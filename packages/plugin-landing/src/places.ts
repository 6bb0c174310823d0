import { type Block, type Document, type Node, walk } from "@marquetry/core";

/** Gives each node with an address the line on which that is written, so that a broken link is reported there. */
export function placeInFrontMatter(blocks: Block[], { source = "" }: Document): void {
  let searched = 0;
  for (const block of blocks) {
    walk(block, (node) => {
      const address = addressOf(node);
      if (!address) return;
      const next = source.indexOf(address, searched);
      const offset = next < 0 ? source.indexOf(address) : next;
      if (offset < 0) return;
      searched = offset + address.length;
      const lines = source.slice(0, offset).split("\n");
      const start = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, offset };
      node.position = { start, end: { ...start, column: start.column + address.length, offset: searched } };
    });
  }
}

function addressOf(node: Node): string | undefined {
  const address = node.type === "image" ? node.url : node.props?.href;
  return typeof address === "string" ? address : undefined;
}
