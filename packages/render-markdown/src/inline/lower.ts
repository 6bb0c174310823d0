import { type Html, type Inline, type InlineComponent, textOf, type Writer } from "@marquetry/core";
import { wikilinkLabel, wikilinkUrl } from "@marquetry/core/kit";
import { paragraphOf, plainText } from "../components/nodes.ts";
import type { Conversion } from "../conversion.ts";
import { describeProps, lostProps, sameMeaning } from "../target/same-meaning.ts";
import { keepsWords } from "../words.ts";
import { closeGaps } from "./close-gaps.ts";

const HTML_TAGS = new Map([
  ["kbd", "kbd"],
  ["mark", "mark"],
  ["insert", "ins"],
  ["sub", "sub"],
  ["sup", "sup"],
]);

/**
 * For a lowered node: its writer, the node as that writer is given it, and, unless it only decorates, its
 * text.
 */
export const spellings = new WeakMap<Inline, { writer?: Writer; node: Inline; text?: string }>();

/**
 * Replaces what the target cannot say, and reports it.
 * The result is the tree that reading the output must give.
 */
export function lower(nodes: Inline[], isOneLine: boolean, conversion: Conversion): Inline[] {
  return joinText(closeGaps(nodes.map((node) => lowerNode(node, isOneLine, conversion))));
}

export function joinText(nodes: Inline[]): Inline[] {
  const joined: Inline[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type !== "text") joined.push(node);
    else if (last?.type === "text")
      joined[joined.length - 1] = { type: "text", value: last.value + node.value };
    else if (node.value !== "") joined.push(node);
  }
  return joined;
}

function lowerNode(given: Inline, isOneLine: boolean, conversion: Conversion): Inline[] {
  if (spellings.has(given)) return [given];
  const { target } = conversion;
  const { markdown } = target.dialect;
  const staysOnLine = isOneLine || given.type === "inlineComponent";
  const node =
    "children" in given ? { ...given, children: lower(given.children, staysOnLine, conversion) } : given;

  // With nothing between them, the markers would be read as text or as a rule.
  if ((node.type === "strong" || node.type === "emphasis") && node.children.length === 0) return [];
  if (node.type === "text")
    return markdown.hardBreaks ? [{ ...node, value: node.value.replaceAll("\n", " ") }] : [node];
  if (node.type === "break" && isOneLine)
    return target.style.html === false ? plainText(" ") : [{ type: "html", value: "<br />" }];
  if (node.type === "html") return respelled(node, conversion);
  if (node.type === "delete" && !markdown.strikethrough) {
    conversion.lose(node, "struck text", "it becomes <del>");
    return inTag("del", node.children);
  }
  if (node.type === "footnoteReference" && !target.hasFootnotes) return plainText(`[${node.identifier}]`);
  if (node.type === "inlineMath" || node.type === "inlineComponent") {
    const spelled = withBestWriter(node, (writer) => conversion.inlineWith(writer, node), conversion);
    return spelled ? [spelled] : fallBack(node, conversion);
  }
  if (Object.keys(node.props ?? {}).length === 0) return [node];

  const sample = node.type === "image" ? "![a](b)" : "[a](b)";
  const decorated = withBestWriter(node, (writer) => writer.decorate?.(node, sample, conversion), conversion);
  if (!decorated)
    conversion.lose(node, describeProps(node.props, lostProps(node.props, {})), "it is left out");
  return [decorated ?? { ...node, props: undefined }];
}

/** Raw HTML in the target's spelling, as the node that the target reads from it. */
function respelled(node: Html, { target }: Conversion): Inline[] {
  const text = target.html(node, false);
  if (text === node.value) return [node];
  const [block] = target.read(`a ${text} z`).blocks;
  const read = block?.type === "paragraph" ? block.children.find(({ type }) => type === "html") : undefined;
  if (!read) return plainText(text.startsWith("&lt;") ? node.value : "");
  const lowered = { ...read, position: undefined };
  spellings.set(lowered, { node, text });
  return [lowered];
}

/** Tries each writer and reads its text back. The node that is returned has the props that came back. */
function withBestWriter(
  node: Inline,
  write: (writer: Writer) => string | undefined,
  conversion: Conversion,
): Inline | undefined {
  let best: { writer: Writer; read: Inline; lost: string[] } | undefined;
  for (const writer of conversion.target.writersFor(node)) {
    const text = conversion.trial(() => write(writer));
    if (text === undefined) continue;
    // In a heading, unlike a paragraph, a block component stays in its line.
    const [block] = conversion.target.read(`# a ${text} z`).blocks;
    const read =
      block?.type === "heading" ? block.children.find((child) => child.type !== "text") : undefined;
    const isSame =
      read && (node.type === "inlineComponent" ? "name" in read && read.name === node.name : true);
    if (!read || !isSame || (node.type === "inlineComponent" && !keepsWords(textOf(read), textOf(node))))
      continue;
    const lost = lostProps(node.props, read.props);
    if (!best || lost.length < best.lost.length) best = { writer, read, lost };
  }
  if (!best || (node.type === "inlineComponent" && best.lost.includes("href"))) return undefined;
  if (best.lost.length > 0) conversion.lose(node, describeProps(node.props, best.lost), "it is left out");
  if (
    node.type === "inlineComponent" &&
    "children" in best.read &&
    !sameMeaning(best.read.children, node.children)
  ) {
    conversion.lose(node, `markup in a ${node.name}`, "it is plain text");
  }
  const lowered = (
    node.type === "inlineComponent"
      ? { ...best.read, position: node.position }
      : { ...node, props: best.read.props }
  ) as Inline;
  const isNotation = node.type === "inlineComponent" || node.type === "inlineMath";
  spellings.set(lowered, { writer: best.writer, node, text: isNotation ? write(best.writer) : undefined });
  return lowered;
}

function fallBack(
  node: InlineComponent | (Inline & { type: "inlineMath" }),
  conversion: Conversion,
): Inline[] {
  if (node.type === "inlineMath") {
    conversion.lose(node, "math", "it becomes code");
    return [{ type: "inlineCode", value: node.value }];
  }
  const outcome = (what: string, nodes: Inline[]): Inline[] => {
    conversion.lose(node, `"${node.name}"`, what);
    return nodes;
  };
  const { title, href, src } = node.props;
  const content = title === undefined ? node.children : [...plainText(`${title} `), ...node.children];
  const text = textOf(paragraphOf(content));
  const tag = HTML_TAGS.get(node.name);
  const isWikilink = node.name === "wikilink";
  const url = isWikilink ? wikilinkUrl(node) : (href ?? src);

  if (tag && conversion.target.style.html !== false)
    return outcome(`it becomes <${tag}>`, inTag(tag, content));
  if (typeof url === "string") {
    const children = content.length > 0 ? content : plainText(isWikilink ? wikilinkLabel(node.props) : url);
    return outcome("it becomes a link", [{ type: "link", url, title: null, children }]);
  }
  if (text !== "" && (node.name === "kbd" || node.name === "badge")) {
    return outcome("it becomes code", [{ type: "inlineCode", value: text }]);
  }
  return outcome(content.length > 0 ? "only its text is kept" : "it is left out", content);
}

function inTag(tag: string, children: Inline[]): Inline[] {
  return [{ type: "html", value: `<${tag}>` }, ...children, { type: "html", value: `</${tag}>` }];
}
