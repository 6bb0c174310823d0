import { type Document, type Heading, textOf, walk } from "@marquetry/core";
import { githubAnchors } from "@marquetry/core/kit";
import type { Conversion } from "../conversion.ts";

const hasBadge = ({ children }: Heading): boolean =>
  children.some((child) => child.type === "inlineComponent" && child.name === "badge");

/** Pins the anchor of a heading with a badge, which each tool counts its own way, and parts ids that repeat. */
export function fitHeadingIds({ tree }: Document, conversion: Conversion): void {
  const mustDiffer = conversion.target.style.refuses?.includes("repeated-id");
  const { anchors } = conversion.options;
  const taken = new Set<string>();
  walk(tree, (node) => {
    if (node.type !== "heading") return;
    const written = node.props?.id === undefined ? undefined : String(node.props.id);
    const wanted = written ?? (anchors ?? githubAnchors).slug(textOf(node), node);
    let id = wanted;
    const mayRepeat = written !== undefined && !mustDiffer;
    for (let repeat = 1; taken.has(id) && !mayRepeat; repeat++) id = `${wanted}-${repeat}`;
    taken.add(id);
    if (written !== undefined && id !== written)
      conversion.lose(node, `the id ${written} twice`, `this one is ${id}`);
    if (hasBadge(node)) node.data = { ...node.data, isPinned: true };
    if (written !== undefined || (anchors && hasBadge(node))) node.props = { ...node.props, id };
  });
}
