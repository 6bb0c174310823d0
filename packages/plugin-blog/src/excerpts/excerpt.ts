import { type Block, type Node, type Root, textOf, walk } from "@marquetry/core";

const MARKERS = ["more", "truncate", "excerpt"];
const COMMENT = /<!--([\s\S]*?)-->/g;
const WORDS_A_MINUTE = 200;
/** Scripts with no spaces between their words, in which two signs count as one word. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu;

/** The text of each comment in a node. */
export function commentsIn(node: Node): string[] {
  if (node.type !== "html") return "children" in node ? node.children.flatMap(commentsIn) : [];
  return [...node.value.matchAll(COMMENT)].map(([, comment = ""]) => comment.trim());
}

/** A post's blocks up to its marker, or else up to its first paragraph of text, and without its title. */
export function excerptOf(tree: Root, ownMarker?: string): Block[] {
  const isMarker = (comment: string): boolean => comment === ownMarker || MARKERS.includes(comment);
  const blocks = tree.children.filter((block) => block.type !== "heading" || block.depth > 1);
  const marked = blocks.findIndex((block) => commentsIn(block).some(isMarker));
  if (marked < 0) return blocks.filter(isProse).slice(0, 1);
  return blocks.slice(0, marked + 1).map((block, index) => (index < marked ? block : upToMarker(block)));

  function upToMarker<Cut extends Node>(node: Cut): Cut {
    if (node.type === "html") {
      const marker = [...node.value.matchAll(COMMENT)].find(([, comment = ""]) => isMarker(comment.trim()));
      return { ...node, value: node.value.slice(0, marker?.index) };
    }
    if (!("children" in node)) return node;
    const children: Node[] = node.children;
    const last = children.findIndex((child) => commentsIn(child).some(isMarker));
    return {
      ...node,
      children: children.slice(0, last + 1).map((child, at) => (at < last ? child : upToMarker(child))),
    };
  }
}

function isProse(block: Block): boolean {
  return (
    block.type === "paragraph" && block.children.some((node) => node.type === "text" && node.value.trim())
  );
}

export function minutesToRead(tree: Root): number {
  let count = 0;
  walk(tree, (node) => {
    if ("value" in node) count += textOf(node).match(WORD)?.length ?? 0;
  });
  return Math.max(1, Math.ceil(count / WORDS_A_MINUTE));
}
