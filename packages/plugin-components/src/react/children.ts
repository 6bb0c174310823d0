import { type AnyComponent, type Node, type Props, textOf, titleOf } from "@marquetry/core";
import { markedInline } from "../elements/flow.ts";

export interface Children {
  /** What the component gets: text, and a stand-in for each other node. */
  given: (string | { slot: number; props: Props })[];
  slots: Node[][];
}

/** What stands between a component's tags. On one line with them, it is no paragraph. */
export function childrenOf(use: AnyComponent, slotNames?: Map<Node, string>): Children {
  const written = (use.children as Node[]).filter(
    ({ type, data }) => type !== "title" && data?.derived !== "prop",
  );
  const [only] = written;
  const isOneLine = use.position?.end.line === use.data?.markers?.open.end.line;
  const line = isOneLine && written.length === 1 && only?.type === "paragraph" ? only.children : undefined;
  const nodes = line || use.type === "inlineComponent" ? markedInline(line ?? written) : written;
  const slots: Node[][] = [];
  const given = nodes.map((node) =>
    node.type === "text"
      ? node.value
      : { slot: slots.push([node]) - 1, props: { ...propsOf(node), slot: slotNames?.get(node) } },
  );
  return { given, slots };
}

/** What a component finds if it looks into a child. */
function propsOf(node: Node): Props {
  const title = node.type === "component" ? titleOf(node) : undefined;
  return {
    ...node.props,
    ...(title && { title: textOf(title), label: textOf(title) }),
    children: textOf(node),
  };
}
