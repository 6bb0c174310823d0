import type { Block, Heading, Marquetry, Node } from "@marquetry/core";
import { percentDecoded } from "@marquetry/core/kit";
import { paragraph, words } from "@marquetry/source-kit";

/** Words with none of Markdown's signs, which most descriptions of fields are. */
const PLAIN = /^(?!.*www\.)\p{L}[\p{L}\p{N} ,.;'()/?-]*$/u;
/** How one-page references link to their parts: `#tag/Cats`, `#tag/Cats/operation/listCats`, `#section/Limits`. */
const PART = /^#\/?(?:.*\/)?(operation|tag|section)s?\/([^/]+)$/;

export type PartFinder = (kind: string, name: string) => string | undefined;

/** Reads a description, with its headings moved so that the highest is at `depth`. */
export function readDescription(
  marquetry: Marquetry,
  text: string,
  depth: number,
  urlOf: PartFinder,
): Block[] {
  if (PLAIN.test(text)) return [paragraph(words(text))];
  // The empty line keeps a rule at the start from being read as front matter.
  const { tree } = marquetry.parse(`\n${text}`, { dialect: "gfm", transforms: false });
  const headings: Heading[] = [];
  const pending: Node[] = [tree];
  for (const node of pending) {
    // Its lines are not the page's.
    node.position = undefined;
    if (node.type === "heading") headings.push(node);
    const [, kind, name] = (node.type === "link" && PART.exec(node.url)) || [];
    if (node.type === "link" && kind && name) node.url = urlOf(kind, percentDecoded(name)) ?? node.url;
    if ("children" in node) for (const child of node.children) pending.push(child);
  }
  const highest = headings.reduce((least, heading) => Math.min(least, heading.depth), 6);
  for (const heading of headings)
    heading.depth = Math.min(6, heading.depth - highest + depth) as Heading["depth"];
  return tree.children.filter(({ type }) => type !== "definition");
}
