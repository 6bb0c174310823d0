import { plainText, splitAddress } from "@marquetry/source-kit";
import type { Item } from "./items.ts";

const MARKER = "<!--nav-->";
const LIST_ITEM = /^([ \t]*)(?:[-*+]|\d+\.)[ \t]+(\S.*)/;
const LINK = /^\[(.*)\]\(<?([^<>]*?)>?(?:\s+"[^"]*")?\)$/;

/** The list of a literate-nav file: that after `<!--nav-->`, or else the last. */
export function literateItems(text: string): Item[] {
  const marked = text.includes(MARKER);
  const lists: Item[][] = [];
  let open: { indent: number; items: Item[] }[] = [];
  for (const line of text.slice(Math.max(0, text.indexOf(MARKER))).split(/\r\n?|\n/)) {
    const [, margin = "", content] = LIST_ITEM.exec(line) ?? [];
    if (content === undefined) {
      if (/^[^\s<]/.test(line)) open = [];
      continue;
    }
    if (open.length === 0) {
      const items: Item[] = [];
      lists.push(items);
      open = [{ indent: -1, items }];
    }
    const indent = margin.replaceAll("\t", "    ").length;
    const item = itemOf(content.trim());
    open = open.filter((level) => level.indent < indent);
    open.at(-1)?.items.push(item);
    open.push({ indent, items: item.children });
  }
  return lists.at(marked ? 0 : -1) ?? [];
}

function itemOf(content: string): Item {
  const [, label, address] = LINK.exec(content) ?? [];
  if (label !== undefined && address !== undefined) {
    const { path, suffix } = splitAddress(address);
    return { label: plainText(label), target: path + suffix, children: [] };
  }
  const isPattern = /^[^\s]*\*[^\s]*$/.test(content) && !/^(\*+)[^*/]+\1$/.test(content);
  if (isPattern) return { target: content.replaceAll("\\*", "*"), children: [] };
  return { label: plainText(content), children: [] };
}
