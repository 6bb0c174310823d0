import type { Block, Inline, ListItem } from "@marquetry/core";
import { textOf } from "@marquetry/core";

interface FiletreeItem {
  name: Inline[];
  comment: Inline[];
  below: Block[];
  isFolder: boolean;
}

/** What one item of a file tree's list stands for. */
export function filetreeItem(item: ListItem): FiletreeItem {
  const [first] = item.children;
  const line = first?.type === "paragraph" ? first.children : undefined;
  const below = item.children.slice(line ? 1 : 0);
  const { name, comment } = splitLine(line ?? []);
  const isFolder = below.some(({ type }) => type === "list") || name.map(textOf).join("").endsWith("/");
  return { name, comment, below, isFolder };
}

/** The name is a leading code span, or all up to the first space. */
function splitLine(line: Inline[]): { name: Inline[]; comment: Inline[] } {
  const [first] = line;
  if (first?.type === "inlineCode") return { name: [text(first.value)], comment: line.slice(1) };

  for (const [index, node] of line.entries()) {
    if (node.type !== "text") continue;
    const space = node.value.search(/\s/);
    if (space < 0) continue;
    return {
      name: [...line.slice(0, index), text(node.value.slice(0, space))],
      comment: [text(node.value.slice(space)), ...line.slice(index + 1)],
    };
  }
  return { name: line, comment: [] };
}

function text(value: string): Inline {
  return { type: "text", value };
}
