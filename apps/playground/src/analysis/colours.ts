import { type Document, type HighlightToken, type Node, type Position, walk } from "@marquetry/core";
import type { Span } from "./messages.ts";

const TOKEN_OF_NODE: Partial<Record<Node["type"], string>> = {
  heading: "bold",
  strong: "bold",
  emphasis: "italic",
  link: "url",
  image: "url",
  code: "string",
  inlineCode: "string",
  math: "number",
  inlineMath: "number",
  html: "comment",
  inlineComponent: "function",
};

/** Colours a page's source from its own tree, so the colours are right in every dialect. */
export function spansOfTree({ tree, frontmatterSource }: Document): Span[] {
  const spans: Span[] = [];
  const add = (position: Position | undefined, token: string | undefined): void => {
    if (!position || !token) return;
    spans.push({ from: position.start.offset, to: position.end.offset, classes: `token ${token}` });
  };
  add(frontmatterSource?.position, "comment");
  walk(tree, (node) => {
    add(node.position, TOKEN_OF_NODE[node.type]);
    if (node.type !== "component") return;
    add(node.data?.markers?.open, "marker");
    add(node.data?.markers?.close, "marker");
  });
  return spans;
}

export function spansOfTokens(tokens: HighlightToken[]): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  const visit = (token: HighlightToken): void => {
    if (typeof token === "string") {
      offset += token.length;
      return;
    }
    const from = offset;
    token.children.forEach(visit);
    spans.push({ from, to: offset, classes: `token ${token.classes.join(" ")}` });
  };
  tokens.forEach(visit);
  return spans;
}
