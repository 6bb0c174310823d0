import { type Block, type List, type Node, walk } from "@marquetry/core";

const STOP = /^<!--\s*stop\s*-->$/i;
const COMMENT = /^<!--(?:(?!-->)[\s\S])*-->$/;

export function isComment(node: Node): boolean {
  return node.type === "html" && COMMENT.test(node.value.trim());
}

function isStop(node: Node): boolean {
  return node.type === "html" && STOP.test(node.value.trim());
}

/** Counts the stops that hold something back: one at the end, or straight after another, does not. */
export function countStops(blocks: Block[]): number {
  return stopsOf(blocks).length;
}

/** What is shown at a step, which counts from 0. The stops themselves are left out. */
export function revealed(blocks: Block[], step: number): Block[] {
  const last = stopsOf(blocks)[step];
  let isPast = false;

  function keep(nodes: Node[]): Node[] {
    const kept: Node[] = [];
    for (const [index, node] of nodes.entries()) {
      isPast ||= node === last;
      if (isPast) break;
      if (isStop(node)) continue;
      const shown = "children" in node ? ({ ...node, children: keep(node.children) } as Node) : node;
      if (isPast && "children" in shown && shown.children.length === 0) break;
      const previous = kept.at(-1);
      const followsStop = index > 0 && isStop(nodes[index - 1] as Node);
      if (followsStop && previous?.type === "list" && continues(previous, shown)) {
        previous.children.push(...shown.children);
      } else kept.push(shown);
    }
    return kept;
  }
  return keep(blocks) as Block[];
}

/** A stop between two items cuts their list in two, which is not what its author means. */
function continues(list: List, next: Node): next is List {
  return next.type === "list" && next.ordered === list.ordered;
}

function stopsOf(blocks: Block[]): Node[] {
  const stops: Node[] = [];
  let waiting: Node | undefined;
  const visit = (node: Node): void => {
    if (isStop(node)) waiting ??= node;
    else if (waiting && showsSomething(node)) {
      stops.push(waiting);
      waiting = undefined;
    }
  };
  for (const block of blocks) walk(block, visit);
  return stops;
}

function showsSomething(node: Node): boolean {
  if (node.type === "text") return node.value.trim() !== "";
  return !isComment(node) && !("children" in node && node.children.length > 0);
}
