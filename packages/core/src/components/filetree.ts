import type { Line, ReadContext } from "../plugin/syntax.ts";
import type { Inline, List, ListItem } from "../tree/nodes.ts";

const DASHES = /^(-+)[ \t]*/;
const BRANCH = /^[│┃|\s]*(?:[├└┣┗][─━]*|[|`+\\]--+)\s*/;
const NO_ENTRY = /^(?:[│┃|\s]*|```\w*|~~~\w*)$/;
const COMMENT = /\s#(?:\s|$)/;
const COMMENT_OR_GAP = /\s#(?:\s|$)|\s\s|\t/;
const COLUMNS_PER_LEVEL = 4;
/** Each level is two nodes deep, and a tree must stay within the limit on nesting. */
const MOST_LEVELS = 24;

export interface FiletreeFormat {
  /** Spacing counts: indentation nests, and a gap after a name starts its comment. */
  preformatted?: boolean;
}

interface Level {
  depth: number;
  list: List;
}

/** Turns lines such as `-- a.ts # comment` or `│   └── a.ts` into the nested list of a `filetree`. */
export function readFiletree(lines: Line[], context: ReadContext, format: FiletreeFormat = {}): List[] {
  const entries = lines.filter((line) => !NO_ENTRY.test(line.text.trim()));
  const margin = entries.reduce((least, line) => Math.min(least, line.indent), Number.POSITIVE_INFINITY);
  const root = emptyList();
  const ancestors: (Level & { item: ListItem })[] = [];

  for (const line of entries) {
    const { depth: marked, prefix } = depthOf(line, margin);
    const depth = format.preformatted ? line.indent + prefix : marked;
    while (ancestors.length >= MOST_LEVELS || (ancestors.at(-1)?.depth ?? -1) >= depth) ancestors.pop();
    const parent = ancestors.at(-1)?.item;
    const list = parent ? sublistOf(parent) : root;
    const item = itemOf(line, prefix, context, format);
    list.children.push(item);
    ancestors.push({ depth, list, item });

    const { start, end } = context.position(line);
    for (const node of ancestors.flatMap((level) => [level.list, level.item])) {
      node.position = { start: node.position?.start ?? start, end };
    }
  }
  return entries.length > 0 ? [root] : [];
}

/** Indentation alone means nothing. It counts only before a box-drawing branch. */
function depthOf({ text, indent }: Line, margin: number): { depth: number; prefix: number } {
  const dashes = DASHES.exec(text);
  if (dashes && dashes[0].length < text.length)
    return { depth: dashes[1]?.length ?? 0, prefix: dashes[0].length };
  const prefix = BRANCH.exec(text)?.[0].length ?? 0;
  if (prefix === 0) return { depth: 0, prefix };
  return { depth: Math.ceil((indent - margin + prefix) / COLUMNS_PER_LEVEL), prefix };
}

function itemOf(line: Line, prefix: number, context: ReadContext, format: FiletreeFormat): ListItem {
  const text = line.text.slice(prefix);
  const commentAt = text.search(format.preformatted ? COMMENT_OR_GAP : COMMENT);
  const name = (commentAt < 0 ? text : text.slice(0, commentAt)).trim();
  const comment =
    commentAt < 0
      ? ""
      : text
          .slice(commentAt)
          .trim()
          .replace(/^#(?:\s+|$)/, "");

  const start = line.start + prefix;
  const nameEnd = start + name.length;
  const children: Inline[] = [
    { type: "inlineCode", value: name, position: context.position({ start, end: nameEnd }) },
  ];
  if (comment) {
    children.push({
      type: "text",
      value: ` ${comment}`,
      position: context.position({ start: nameEnd, end: line.end }),
    });
  }
  const position = context.position({ start, end: line.end });
  return {
    type: "listItem",
    checked: null,
    spread: false,
    children: [{ type: "paragraph", children, position }],
  };
}

function sublistOf(item: ListItem): List {
  const last = item.children.at(-1);
  if (last?.type === "list") return last;
  const list = emptyList();
  item.children.push(list);
  return list;
}

function emptyList(): List {
  return { type: "list", ordered: false, start: null, spread: false, children: [] };
}
