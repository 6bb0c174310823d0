import type { Block, Blockquote, Heading, Node, Paragraph } from "@marquetry/core";
import { prefixLines } from "@marquetry/core/kit";
import { writeComponent } from "../components/write-component.ts";
import type { Conversion } from "../conversion.ts";
import { entityOf } from "../inline/escaping.ts";
import { isPlainMarkdown } from "../inline/plain-markdown.ts";
import { writeInlines } from "../inline/write-inlines.ts";
import { sameMeaning } from "../target/same-meaning.ts";
import { writeDestination } from "../target/target.ts";
import { writeCode, writeMath } from "./code.ts";
import { decorate } from "./decorate.ts";
import { writeList } from "./list.ts";
import { isKeptInRuns } from "./long-list.ts";
import { writeTable } from "./table.ts";

export interface Placement {
  /** The columns of indentation that the block had beyond its container's. */
  lead: number;
  /** Off where indented text would become part of the block above. */
  mayIndent: boolean;
  /** The text of the block above. */
  above?: string;
}

/** A block's text, or the blocks that stand in for one that the target cannot say. */
export function writeBlock(node: Block, conversion: Conversion, placement: Placement): string | Block[] {
  const unchanged = conversion.target.isSourceDialect
    ? keptSource(node, conversion, placement.lead)
    : undefined;
  if (unchanged !== undefined) return unchanged;
  if (node.type === "component") return writeComponent(node, conversion);
  if (node.type === "code") return writeCode(node, conversion, placement);
  if (node.type === "math") return writeMath(node, conversion);
  if (node.type === "paragraph" && wouldBeModuleCode(node, conversion))
    return withFirstLetterAsEntity(node, conversion);
  const kept = keptSource(node, conversion, placement.lead);
  if (kept !== undefined) return kept;
  const text = writeMarkdown(node, conversion, placement);
  return typeof text === "string" ? decorate(node, text, conversion) : text;
}

function wouldBeModuleCode(node: Paragraph, { target, ancestors }: Conversion): boolean {
  const [first] = target.style.mdx && ancestors.length === 0 ? node.children : [];
  return first?.type === "text" && /^(?:import|export) /.test(first.value);
}

function withFirstLetterAsEntity(node: Paragraph, conversion: Conversion): string {
  return writeInlines(node.children, "line", conversion).replace(/^./, entityOf);
}

/** The author's own text for a node, if the target reads it as the same node. */
export function keptSource(
  node: Node,
  conversion: Conversion,
  lead: number,
  pick: (blocks: Block[]) => Node[] = (blocks) => blocks,
): string | undefined {
  const { source, target } = conversion;
  if (!isPlainMarkdown(node, target)) return undefined;
  for (const columns of new Set([lead, 0])) {
    const text = source.cut(node, columns);
    if (text === undefined) return undefined;
    if (node.type === "list" && isKeptInRuns(node, columns, conversion))
      return text + source.trailingSpace(node);
    const { blocks, isClean } = target.read(text);
    if (isClean && sameMeaning(pick(blocks), [node])) return text + source.trailingSpace(node);
  }
  return undefined;
}

type MarkdownBlock = Exclude<Block, { type: "component" | "code" | "math" }>;

function writeMarkdown(node: MarkdownBlock, conversion: Conversion, placement: Placement): string | Block[] {
  switch (node.type) {
    case "paragraph":
    case "title":
      return writeInlines(node.children, "paragraph", conversion);
    case "heading":
      return writeHeading(node, conversion);
    case "thematicBreak":
      return "***";
    case "html":
      return conversion.target.html(node, true);
    case "blockquote":
      return writeQuote(node, conversion);
    case "list":
      return writeList(node, conversion, placement);
    case "table":
      return writeTable(node, conversion);
    case "definition": {
      const label = /^\[(?:[^\]\\]|\\.)+\]/.exec(conversion.source.cut(node) ?? "")?.[0];
      return `${label ?? `[${node.identifier}]`}: ${writeDestination(node.url, node.title)}`;
    }
    case "footnoteDefinition": {
      const marker = `[^${node.identifier}]:`;
      if (conversion.target.hasFootnotes)
        return prefixLines(conversion.blocks(node.children, node), "    ", `${marker} `);
      conversion.lose(node, "footnotes", "this one is an ordinary paragraph");
      const [first, ...rest] = node.children;
      const label = { type: "text", value: `[${node.identifier}] ` } as const;
      if (first?.type !== "paragraph") return [{ type: "paragraph", children: [label] }, ...node.children];
      return [{ type: "paragraph", children: [label, ...first.children] }, ...rest];
    }
  }
}

function writeHeading(node: Heading, conversion: Conversion): string {
  const underline = /\n[=-]+[ \t]*$/.exec(conversion.source.cut(node) ?? "")?.[0];
  if (underline && !node.props && underline !== "\n---") {
    return writeInlines(node.children, "paragraph", conversion) + underline;
  }
  return `${"#".repeat(node.depth)} ${writeInlines(node.children, "heading", conversion)}`.trimEnd();
}

function writeQuote(node: Blockquote, conversion: Conversion): string {
  const content = conversion.blocks(node.children, node, { column: 0 });
  const text = prefixLines(content, "> ");
  // Only at the start of a quote does `[!NOTE]` mean anything.
  const { blocks, isClean } = content.startsWith("[!")
    ? conversion.target.read(text)
    : { blocks: [node], isClean: true };
  return isClean && blocks[0]?.type === "blockquote" ? text : prefixLines(`\\${content}`, "> ");
}
