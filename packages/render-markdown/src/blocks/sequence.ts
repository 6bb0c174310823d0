import type { Block } from "@marquetry/core";
import type { Conversion } from "../conversion.ts";
import { writeBlock } from "./block.ts";

/** Where a run of blocks stands. */
export interface Frame {
  /** The source column of the container's content. Blocks keep what indentation they have beyond it. */
  column?: number;
  /** In a tight list item, blocks are joined without a blank line where they can be. */
  isTight?: boolean;
  isRoot?: boolean;
}

interface Written {
  node: Block;
  text: string;
  isFirst: boolean;
}

const SEPARATOR: Block = { type: "html", value: "<!-- -->" };

export function writeSequence(nodes: Block[], conversion: Conversion, frame: Frame): string {
  const outerHtml = conversion.openHtml;
  // Where lists nest by a fixed width, a block's own indentation changes what it is.
  const keepsLead = conversion.target.style.listIndent === undefined || conversion.target.isSourceDialect;
  const queue = nodes.toReversed();
  let output = "";
  let above: Written | undefined;

  for (let node = queue.pop(); node; node = queue.pop()) {
    const column = frame.column === undefined ? undefined : conversion.source.columnOf(node);
    const lead = keepsLead ? Math.max(0, (column ?? 0) - (frame.column ?? 0)) : 0;
    let text = writeBlock(node, conversion, { lead, mayIndent: true, above: above?.text });
    if (typeof text !== "string") {
      for (const replacement of text.toReversed()) queue.push(replacement);
      continue;
    }
    if (text === "") continue;
    if (above && /^[ \t]/.test(text) && !staysApart(above.text, "\n\n", text, conversion)) {
      text = writeBlock(node, conversion, { lead: 0, mayIndent: false, above: above.text }) as string;
    }

    const written: Written = { node, text, isFirst: !above };
    output += (above ? gapBetween(above, written, conversion, frame) : "") + text;
    above = written;
    if (node.type === "html")
      conversion.openHtml = Math.max(outerHtml, conversion.openHtml + htmlBalance(node.value));
  }
  conversion.openHtml = outerHtml;
  return output;
}

/** The author's own gap, unless the target would then run the two blocks together. */
function gapBetween(above: Written, below: Written, conversion: Conversion, frame: Frame): string {
  let gap =
    conversion.source.gap(above.node, below.node, frame.isRoot === true) ?? (frame.isTight ? "\n" : "\n\n");
  if (conversion.target.style.blankLines) {
    const isSublist = above.isFirst && above.node.type === "paragraph" && below.node.type === "list";
    if (isSublist && conversion.ancestors.at(-1)?.type === "listItem") return gap;
    if (gap === "\n") gap = "\n\n";
    if (above.node.type === below.node.type && ["list", "blockquote"].includes(below.node.type))
      return `\n\n<!-- -->${gap}`;
  }
  // Read alone, two tabs or steps would be put in one group, which says nothing about their gap.
  const isMember =
    below.node.type === "component" && conversion.definition(below.node.name)?.parent !== undefined;
  if (isMember) return gap;
  if (gap === "\n" && staysApart(above.text, gap, below.text, conversion)) return gap;

  const blank = gap === "\n" ? "\n\n" : gap;
  const mayMerge = above.node.type === below.node.type && ["list", "component"].includes(below.node.type);
  if (!mayMerge || staysApart(above.text, blank, below.text, conversion)) return blank;
  return `\n\n${writeBlock(SEPARATOR, conversion, { lead: 0, mayIndent: false })}${blank}`;
}

function staysApart(above: string, gap: string, below: string, { target }: Conversion): boolean {
  // Raw HTML can take in the start of a fence, whose end then reads as another.
  const kindOf = (block: Block): string => (block.type === "code" ? `code ${block.value}` : block.type);
  const kindsIn = (text: string): string[] => target.read(text).blocks.map(kindOf);
  return kindsIn(above + gap + below).join() === [...kindsIn(above), ...kindsIn(below)].join();
}

function htmlBalance(html: string): number {
  const tags = html.match(/<\/?(?:details|div|section|table)\b/gi) ?? [];
  return tags.reduce((balance, tag) => balance + (tag[1] === "/" ? -1 : 1), 0);
}
