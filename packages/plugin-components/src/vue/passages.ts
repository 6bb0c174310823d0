import type { Node, Parent } from "@marquetry/core";
import { depthAdded } from "../single-file/markup.ts";

/** Neighbours in a page's tree that Vue must draw together. */
export interface Passage {
  parent: Parent;
  nodes: Node[];
  /** The included file that they stand in, if any. */
  file: string | undefined;
}

/** Whether Vue has anything to do with a node itself, whatever its children are. */
export type IsLive = (node: Node, file: string | undefined) => boolean;

const ELSE = /^\s*<[^<>]*\sv-else\b/;

/** The smallest passages that hold all that is live, so that the rest of the page is left alone. */
export function passagesIn(parent: Parent, isLive: IsLive, outerFile?: string): Passage[] {
  const file = parent.data?.file ?? outerFile;
  return runsOf(parent.children).flatMap((nodes) => {
    const [first] = nodes;
    if (first?.type === "html" && /^\s*<[^<>]*\sv-pre\b/.test(first.value)) return [];
    const isWhole = nodes.some((node) => node.type === "html" && isLive(node, file));
    if (isWhole || nodes.some(continuesCondition)) return [{ parent, nodes, file }];
    return nodes.flatMap((node): Passage[] => {
      if (isLive(node, file)) return [{ parent, nodes: [node], file }];
      return "children" in node ? passagesIn(node, isLive, file) : [];
    });
  });
}

/** Each run ends where all raw elements are closed, and no `v-else` follows. */
function runsOf(nodes: Node[]): Node[][] {
  const runs: Node[][] = [];
  let depth = 0;
  for (const [index, node] of nodes.entries()) {
    const isGap = node.type === "text" && node.value.trim() === "" && continuesCondition(nodes[index + 1]);
    const last = runs.at(-1);
    if (last && (depth > 0 || isGap || continuesCondition(node))) last.push(node);
    else runs.push([node]);
    if (node.type === "html") depth = Math.max(0, depth + depthAdded(node.value));
  }
  return runs;
}

function continuesCondition(node: Node | undefined): boolean {
  if (node?.type === "html") return ELSE.test(node.value);
  return Object.keys(node?.props ?? {}).some((name) => name.startsWith("v-else"));
}
