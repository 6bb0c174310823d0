import type { Block, Component } from "../tree/nodes.ts";
import { bodyOf, textOf } from "../tree/walk.ts";

export interface FiletreeEntry {
  /** 0 for the outermost. */
  depth: number;
  name: string;
  comment: string;
}

/** A file tree as flat lines of plain text. Undefined if its body holds more than a list of names. */
export function filetreeEntries(tree: Component): FiletreeEntry[] | undefined {
  const entries: FiletreeEntry[] = [];
  const take = (list: Block, depth: number): boolean =>
    list.type === "list" &&
    list.children.every(({ children: [line, ...below] }) => {
      if (line?.type !== "paragraph") return false;
      const text = textOf(line).replaceAll("\n", " ");
      const [first] = line.children;
      const name = first?.type === "inlineCode" ? first.value : (text.split(" ", 1)[0] as string);
      entries.push({ depth, name, comment: text.slice(name.length).trim() });
      return below.every((block) => take(block, depth + 1));
    });
  return bodyOf(tree).every((block) => take(block, 0)) && entries.length > 0 ? entries : undefined;
}
