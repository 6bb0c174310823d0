import { type Node, textOf } from "@marquetry/core";
import { githubAnchors } from "@marquetry/core/kit";
import type { Conversion } from "../conversion.ts";
import { describeProps, lostProps } from "../target/same-meaning.ts";

/** Adds a Markdown block's props to its text, and reports those that the target cannot say. */
export function decorate(node: Node, text: string, conversion: Conversion): string {
  if (Object.keys(node.props ?? {}).length === 0) return text;
  const { target } = conversion;
  let best = { text, lost: lostProps(node.props, {}) };
  for (const writer of target.writersFor(node)) {
    const decorated = writer.decorate?.(node, text, conversion);
    if (decorated === undefined) continue;
    const lost =
      node.type === "listItem" ? [] : lostProps(node.props, target.read(decorated).blocks[0]?.props);
    if (lost.length < best.lost.length) best = { text: decorated, lost };
  }
  if (best.lost.length === 0) return best.text;

  const id = best.lost.includes("id") && node.type === "heading" ? String(node.props?.id) : undefined;
  const needsAnchor =
    node.type === "heading" &&
    id !== undefined &&
    (node.data?.isPinned === true || id !== githubAnchors.slug(textOf(node), node));
  const hasAnchor = needsAnchor && target.style.html !== false && /^[^"<>&]+$/.test(id);
  const outcome = hasAnchor ? "an HTML anchor keeps links to it working" : "it is left out";
  if (!node.data?.isPinned || best.lost.length > 1 || !hasAnchor)
    conversion.lose(node, `${describeProps(node.props, best.lost)} on a ${node.type}`, outcome);
  return hasAnchor ? `<a id="${id}"></a>\n\n${best.text}` : best.text;
}
