import {
  type Component,
  type InlineComponent,
  type Node,
  textOf,
  type WriteContext,
  type Writer,
} from "@marquetry/core";
import { wikilinkLabel } from "@marquetry/core/kit";
import { TAG } from "../read/marks.ts";

const RESERVED = /[[\]|#\n]|^[a-z]+:\/\//;
const BLOCKS_WITH_ID_BELOW = new Set(["list", "blockquote", "table"]);

export function wikilinksWriter(): Writer {
  return {
    block: (node) => (node.type === "component" ? writeEmbed(node) : undefined),
    inline(node, context) {
      if (node.type !== "inlineComponent") return undefined;
      if (node.name === "wikilink") return writeLink(node, context);
      const text = textOf(node);
      return node.name === "badge" && TAG.exec(text)?.[0] === text ? text : undefined;
    },
    decorate: (node, text) => (node.type === "image" ? withSize(node, text) : withBlockId(node, text)),
    // Obsidian would hide all that follows a `%%` with no partner.
    escapes: [/%(?=%)|(?<=%)%/g],
  };
}

function writeLink(node: InlineComponent, context: WriteContext): string {
  const { target = "", heading } = node.props;
  const isPlain = node.children.every(({ type }) => type === "text");
  const hasAlias = node.children.length > 0 && !(isPlain && textOf(node) === wikilinkLabel(node.props));
  const alias = hasAlias ? `|${context.inlines(node.children)}` : "";
  return `[[${target}${heading === undefined ? "" : `#${heading}`}${alias}]]`;
}

function writeEmbed({ name, props, children }: Component): string | undefined {
  const { src, lines, region } = props;
  if (typeof src !== "string" || RESERVED.test(src)) return undefined;
  if (name === "video" || name === "iframe") return `![[${src}]]`;
  if (name !== "include" || !src.toLowerCase().endsWith(".md") || lines !== undefined) return undefined;
  const note = src.slice(0, -".md".length);
  if (region === undefined) return `![[${note}]]`;
  // Obsidian finds a block or a heading's section, but no marked region.
  const isSection = children[0]?.type === "heading";
  return isSection || String(region).startsWith("^") ? `![[${note}#${region}]]` : undefined;
}

function withSize({ props = {} }: Node, text: string): string | undefined {
  if (!/^\d+$/.test(String(props.width))) return undefined;
  const size = /^\d+$/.test(String(props.height)) ? `${props.width}x${props.height}` : props.width;
  return text.replace(/(?<!\\)\]\(/, `|${size}](`);
}

function withBlockId(node: Node, text: string): string | undefined {
  const id = node.props?.id;
  if (typeof id !== "string" || !/^[A-Za-z\d-]+$/.test(id)) return undefined;
  if (node.type === "paragraph") return `${text} ^${id}`;
  if (BLOCKS_WITH_ID_BELOW.has(node.type)) return `${text}\n\n^${id}`;
  const first = node.type === "listItem" ? node.children[0] : undefined;
  if (first?.type !== "paragraph") return undefined;
  const lines = text.split("\n");
  const last = Math.min(textOf(first).split("\n").length, lines.length) - 1;
  return lines.map((line, index) => (index === last ? `${line} ^${id}` : line)).join("\n");
}
