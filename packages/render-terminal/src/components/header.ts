import { type Block, type Document, type Inline, walk } from "@marquetry/core";
import { isGuide } from "@marquetry/core/kit";
import { guideFacts } from "@marquetry/render-kit";

/** A page's blocks, with what its front matter says at the top: the title, and a guide's facts under that. */
export function withHeader(document: Document): Block[] {
  const blocks = document.tree.children;
  const facts = isGuide(document) ? factsOf(document) : [];
  const { title } = guideFacts(document);
  if (title && !opensWithTitle(document)) {
    return [{ type: "heading", depth: 1, children: [text(title)] }, ...facts, ...blocks];
  }
  const at = blocks.findIndex((block) => block.type === "heading" && block.depth === 1) + 1;
  return [...blocks.slice(0, at), ...facts, ...blocks.slice(at)];
}

function opensWithTitle({ tree }: Document): boolean {
  let depth: number | undefined;
  walk(tree, (node) => {
    if (node.type === "heading") depth ??= node.depth;
    const isPart = node.type === "component" && node.name === "steps";
    if (isPart) depth ??= 2;
    return depth !== undefined || node.type === "paragraph" ? "skip" : undefined;
  });
  return depth === 1;
}

function factsOf(document: Document): Block[] {
  const { summary, difficulty, time, tags, prerequisites, video } = guideFacts(document);
  const facts: [name: string, value: Inline[]][] = [
    ["Difficulty", difficulty ? [text(difficulty)] : []],
    ["Time", time ? [text(time)] : []],
    ["Tags", tags.length > 0 ? [text(tags.join(", "))] : []],
    [
      "Prerequisites",
      [prerequisites]
        .flat()
        .filter(Boolean)
        .map((item, index) => text(index > 0 ? `; ${item}` : item)),
    ],
    ["Video", video ? [{ type: "link", url: video, title: null, children: [] }] : []],
  ];
  const lines = facts
    .filter(([, value]) => value.length > 0)
    .flatMap(([name, value]): Inline[] => [
      { type: "break" },
      { type: "strong", children: [text(`${name}: `)] },
      ...value,
    ]);
  const lead: Block = { type: "paragraph", children: [{ type: "emphasis", children: [text(summary)] }] };
  const card: Block = {
    type: "component",
    name: "card",
    props: {},
    children: [{ type: "paragraph", children: lines.slice(1) }],
  };
  return lines.length > 0 ? [lead, card] : [lead];
}

function text(value: string): Inline {
  return { type: "text", value };
}
