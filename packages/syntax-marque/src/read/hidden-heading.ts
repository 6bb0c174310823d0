import type { BlockContext, BlockRule, Heading, Label } from "@marquetry/core";

// A star after a heading's marker keeps it out of the page's outline.

const STARRED = /^(#{1,6})\*[ \t]+(?=\S)/;
const CLOSING_HASHES = /[ \t]#+$/;

/** `##* Title` */
export const starredHeadingRule: BlockRule = {
  triggers: "#",
  open(line, context) {
    const match = STARRED.exec(line.text);
    if (!match) return undefined;
    const [marker, hashes = ""] = match;
    const text = line.text.slice(marker.length).trimEnd().replace(CLOSING_HASHES, "").trimEnd();
    return { node: hiddenHeading(hashes.length, { text, start: line.start + marker.length }, context) };
  },
};

const STARRED_UNDERLINE = /^(?:=+|-{2,})\*\s*$/;
const OTHER_BLOCK = /^(?:[>#<]|```|~~~|(?:[-+*]|\d{1,9}[.)])\s)/;

/** A line of text above `===*` or `---*`. */
export const starredUnderlineRule: BlockRule = {
  triggers: "",
  open(line, context) {
    const underline = context.peek(1);
    if (!underline || !STARRED_UNDERLINE.test(underline.text) || OTHER_BLOCK.test(line.text))
      return undefined;
    const depth = underline.text.startsWith("=") ? 1 : 2;
    return {
      node: hiddenHeading(depth, { text: line.text.trimEnd(), start: line.start }, context),
      end: underline.end,
    };
  },
};

function hiddenHeading(depth: number, label: Label, context: BlockContext): Heading {
  const node: Heading = {
    type: "heading",
    depth: depth as Heading["depth"],
    props: { toc: false },
    children: [],
  };
  context.fill(node, label);
  return node;
}
