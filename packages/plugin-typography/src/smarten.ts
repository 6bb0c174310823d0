import { type Node, type Root, walk } from "@marquetry/core";

const LINES = new Set(["paragraph", "heading", "title", "tableCell"]);
const SIGNS = /["']|\.{3}|-{2,}/g;
const BEFORE_OPENER = /[\s([{<“‘"'–—/-]/;
const CODE_TAG = /^<(\/?)(?:code|kbd|samp|tt|var)[\s>]/i;
const ADDRESS = /^(?:\w+:\/\/|www\.)\S+$/;
const SPELLINGS = { '"': /\\"|&quot;/, "'": /\\'|&apos;|&#39;/, "-": /\\-/, ".": /\\\./ };
const DASHES: Record<string, string> = { "--": "–", "---": "—" };

export function smarten(tree: Root, source = ""): void {
  walk(tree, (node, _parent, included) => {
    if (!LINES.has(node.type)) return undefined;
    const { position } = node;
    const written = position && !included ? source.slice(position.start.offset, position.end.offset) : "";
    smartenLine(node, signsToKeep(node, written));
    return "skip";
  });
}

/** A sign that a line escapes, or writes as an entity, is meant as it is. A heading's hyphens make its anchor. */
function signsToKeep(line: Node, written: string): string[] {
  const spelledOut = Object.entries(SPELLINGS).filter(([, spelling]) => spelling.test(written));
  return [...spelledOut.map(([sign]) => sign), ...(line.type === "heading" ? ["-"] : [])];
}

function smartenLine(line: Node, kept: string[]): void {
  let last = " ";
  let isInCode = false;
  walk(line, (node) => {
    if (node.type === "html") {
      const tag = CODE_TAG.exec(node.value);
      if (tag) isInCode = tag[1] === "";
    } else if (node.type === "text") {
      if (!isInCode && !ADDRESS.test(node.value)) node.value = smartText(node.value, last, kept);
      last = node.value.at(-1) ?? last;
    } else if (!("children" in node)) last = node.type === "break" ? " " : "a";
    return node.type === "inlineComponent" && node.name === "kbd" ? "skip" : undefined;
  });
}

function smartText(value: string, last: string, kept: string[]): string {
  return value.replace(SIGNS, (sign, at: number) => {
    if (kept.includes(sign.charAt(0))) return sign;
    if (sign === "...") return "…";
    if (sign.startsWith("-")) return DASHES[sign] ?? sign;
    const opens = BEFORE_OPENER.test(value[at - 1] ?? last) && !/\s/.test(value[at + 1] ?? "a");
    if (sign === '"') return opens ? "“" : "”";
    return opens ? "‘" : "’";
  });
}
