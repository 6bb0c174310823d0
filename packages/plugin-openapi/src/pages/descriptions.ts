import type { Block, Heading, Marquetry, Node } from "@marquetry/core";
import { percentDecoded } from "@marquetry/core/kit";
import { component, isExternal, paragraph, words } from "@marquetry/source-kit";
import type { Spec } from "../spec/spec.ts";

/** Words with none of Markdown's signs, which most descriptions of fields are. */
const PLAIN = /^(?!.*www\.)\p{L}[\p{L}\p{N} ,.;'()/?-]*$/u;
/** How one-page references link to their parts: `#tag/Cats`, `#tag/Cats/operation/listCats`, `#section/Limits`. */
const PART = /^#\/?(?:.*\/)?(operation|tag|section)s?\/([^/]+)$/;

export interface DescriptionContext {
  marquetry: Marquetry;
  spec: Spec;
  /** The address of an operation, a tag or a section of the overview. */
  urlOfPart(kind: string, name: string): string | undefined;
}

/** Reads a description, with its headings moved so that the highest is at `depth`. */
export function readDescription(text: string, depth: number, context: DescriptionContext): Block[] {
  if (PLAIN.test(text)) return [paragraph(words(text))];
  // The empty line keeps a rule at the start from being read as front matter.
  const { tree } = context.marquetry.parse(`\n${text}`, { dialect: "gfm", transforms: false });
  const headings = nodesIn(tree).filter((node) => node.type === "heading");
  const highest = headings.reduce((least, heading) => Math.min(least, heading.depth), 6);
  for (const heading of headings)
    heading.depth = Math.min(6, heading.depth - highest + depth) as Heading["depth"];
  return tree.children.filter(({ type }) => type !== "definition").map((block) => placed(block, context));
}

function nodesIn(top: Node): Node[] {
  const nodes = [top];
  for (const node of nodes) if ("children" in node) for (const child of node.children) nodes.push(child);
  return nodes;
}

/** A block with links into the site is included from the spec, so they start there and are reported there. */
function placed(block: Block, { spec, urlOfPart }: DescriptionContext): Block {
  let file: string | undefined;
  for (const node of nodesIn(block)) {
    // Its lines are those of the description alone.
    node.position = undefined;
    if ((node.type !== "link" && node.type !== "image") || isExternal(node.url)) continue;
    const [, kind, name] = PART.exec(node.url) ?? [];
    const part = kind && name && urlOfPart(kind, percentDecoded(name));
    const found = part ? undefined : spec.files.search(node.url);
    if (part) node.url = part;
    file ??= found?.file;
    if (found && found.file === file) node.position = { start: found.point, end: found.point };
  }
  return file === undefined ? block : { ...component("include", { src: file }, [block]), data: { file } };
}
