import type { Document, Node } from "@marquetry/core";
import type { Target } from "./target.ts";

/** So many characters are read at a time, unless one block is longer. */
export const PART_SIZE = 128 * 1024;

const PARTS_BETWEEN_PAUSES = 6;

/** Keeps a later part from starting with front matter. */
const RULE = "***\n";

/**
 * Reads a long page part by part, so that its whole tree is never held. Each part ends where the target's reader
 * found a block or a list item to start. A part does not know what the others define.
 */
export function* readInParts(text: string, target: Target, onPause?: () => void): Generator<Document> {
  for (let start = 0, size = PART_SIZE, parts = 0; ; parts++) {
    if (parts % PARTS_BETWEEN_PAUSES === 0 && text.length > PART_SIZE * PARTS_BETWEEN_PAUSES) onPause?.();
    const head = start === 0 ? "" : RULE;
    const part = target.readPage(head + text.slice(start, start + size));
    if (start + size >= text.length) {
      yield part;
      return;
    }
    // The last block may be cut short, so the next part starts with it.
    const last = part.tree.children.pop();
    const hasItems = last?.type === "list" && last.children.length > 1;
    const length = lineStartOf(hasItems ? last.children.pop() : last) - head.length;
    if (length <= 0) {
      size = size < 4 * PART_SIZE ? size * 2 : text.length;
      continue;
    }
    if (hasItems) part.tree.children.push(last);
    yield part;
    start += length;
    size = PART_SIZE;
  }
}

function lineStartOf(node: Node | undefined): number {
  const start = node?.position?.start;
  return start ? start.offset - start.column + 1 : 0;
}
