import type { Block, List, ListItem } from "@marquetry/core";
import { prefixLines } from "@marquetry/core/kit";
import type { Conversion } from "../conversion.ts";
import { keptSource, type Placement } from "./block.ts";
import { decorate } from "./decorate.ts";

const MARKER = /^([-+*]|\d{1,9}[.)])( {1,4}(?=\S))?/;

export function writeList(list: List, conversion: Conversion, { lead, above }: Placement): string {
  const { source, target } = conversion;
  const written = list.children.map((item) => MARKER.exec(source.cut(item) ?? "")?.[0]);
  const markers = hasUsableMarkers(written, list, conversion)
    ? written
    : freshMarkers(list, target.style.blankLines ? "" : above);

  conversion.ancestors.push(list);
  const items = list.children.map((item, index) => {
    const onlyItem = (blocks: Block[]): ListItem[] =>
      blocks.flatMap((block) => (block.type === "list" ? block.children : []));
    const kept = markers === written ? keptSource(item, conversion, 0, onlyItem) : undefined;
    return kept ?? writeItem(item, markers[index] as string, markers === written, conversion);
  });
  conversion.ancestors.pop();
  const parted = list.children.map((item, index) => {
    const previous = list.children[index - 1];
    if (!previous) return items[index];
    const gap = source.gap(previous, item, false) ?? (list.spread ? "\n\n" : "\n");
    const needsBlank =
      target.style.blankLines && [index - 1, index].some((at) => isOpenEnded(items[at] ?? ""));
    return (needsBlank && gap === "\n" ? "\n\n" : gap) + items[index];
  });
  const keepsLead = lead < 4 && target.style.listIndent === undefined;
  return prefixLines(parted.join(""), " ".repeat(keepsLead ? lead : 0));
}

/** Where only a blank line ends a block, an item that is empty or holds one would run into its neighbour. */
function isOpenEnded(item: string): boolean {
  return item.includes("\n\n") || /^\S+ *$/.test(item);
}

/** The author's markers stay, unless the target would read them as several lists, or as none. */
function hasUsableMarkers(markers: (string | undefined)[], list: List, { target }: Conversion): boolean {
  if (markers.includes(undefined)) return false;
  const [read, ...others] = target.read(markers.map((marker) => `${marker} x`).join("\n")).blocks;
  return (
    others.length === 0 && read?.type === "list" && read.ordered === list.ordered && read.start === list.start
  );
}

/** A list straight after another needs a different marker to be a list of its own. */
function freshMarkers(list: List, above = ""): string[] {
  const bullet = ["+", "*"].find((mark) => mark === list.data?.bullet) ?? "-";
  const other = bullet === "-" ? "*" : "-";
  if (!list.ordered) return list.children.map(() => `${above.startsWith(`${bullet} `) ? other : bullet} `);
  const delimiter = /^\d+\./.test(above) ? ")" : ".";
  return list.children.map((_, index) => `${(list.start ?? 1) + index}${delimiter} `);
}

function writeItem(item: ListItem, written: string, isAuthors: boolean, conversion: Conversion): string {
  const { source, target } = conversion;
  const marker = written.endsWith(" ") ? written : `${written} `;
  const start = source.columnOf(item);
  const keepsColumns = isAuthors && start !== undefined && target.style.listIndent === undefined;
  const [first] = item.children;
  const children =
    first?.type === "paragraph" && item.checked !== null ? withBox(item, conversion) : item.children;
  const column = keepsColumns && item.checked === null ? start + marker.length : undefined;
  const content = conversion.blocks(children, item, { column, isTight: !item.spread });
  const hasTasks = target.dialect.markdown.taskLists;
  let box = item.checked === null || !hasTasks ? "" : boxOf(item);
  if (hasTasks && item.checked === null && /^\[[ xX]\]\s/.test(content)) box = "\\";
  const indent = " ".repeat(target.style.listIndent ?? marker.length);
  if (target.style.blankLines && item.checked === null && first?.type !== "paragraph")
    return content === ""
      ? marker
      : `${marker}\n\n${prefixLines(decorate(item, content, conversion), indent)}`;
  return prefixLines(decorate(item, box + content, conversion), indent, marker);
}

function boxOf(item: ListItem): string {
  return item.checked ? "[x] " : "[ ] ";
}

/** Without task lists, the box is part of the text. */
function withBox(item: ListItem, conversion: Conversion): Block[] {
  const [first, ...rest] = item.children;
  if (conversion.target.dialect.markdown.taskLists || first?.type !== "paragraph") return item.children;
  conversion.lose(item, "task lists", "the box is plain text");
  return [{ ...first, children: [{ type: "text", value: boxOf(item) }, ...first.children] }, ...rest];
}
