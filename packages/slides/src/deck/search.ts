import { type Node, textOf } from "@marquetry/core";
import { escapeRegExp } from "@marquetry/core/kit";
import type { Deck } from "./deck.ts";
import { isComment, revealed } from "./stops.ts";

/** Matches the words of a query in any letter case, with any space between them. */
export function patternOf(query: string): RegExp {
  const literal = escapeRegExp(query.trim());
  return new RegExp(literal.replace(/\s+/g, "\\s+"), "giu");
}

/** The first slide from `from` on that shows the query, and the step that reveals it. Notes do not count. */
export function findSlide(
  deck: Deck,
  query: string,
  from: number,
  direction: 1 | -1,
): { slide: number; step: number } | undefined {
  const pattern = patternOf(query);
  const count = deck.slides.length;
  for (let distance = 0; distance < count; distance++) {
    const slide = (from + direction * distance + count) % count;
    const { blocks = [], steps = 0 } = deck.slides[slide] ?? {};
    for (let step = 0; step < steps; step++) {
      if (revealed(blocks, step).map(wordsOf).join("\n").search(pattern) >= 0) return { slide, step };
    }
  }
  return undefined;
}

function wordsOf(node: Node): string {
  if (node.type === "html") return isComment(node) ? "" : node.value.replace(/<[^<>]*>/g, "");
  const isLine = ["paragraph", "heading", "title", "tableCell"].includes(node.type);
  return isLine || !("children" in node) ? textOf(node) : node.children.map(wordsOf).join("\n");
}
