import type { Inline } from "@marquetry/core";

/**
 * Joins what each node of a run has become. One that is left out, as an icon may be, takes along the space that set
 * it off: at the edge of bold text or of a line, that space could only be written as `&#32;`.
 */
export function closeGaps(pieces: Inline[][]): Inline[] {
  const kept: Inline[] = [];
  let isAfterGap = false;
  for (const piece of pieces) {
    if (piece.length === 0) isAfterGap = true;
    for (const node of piece) {
      const isSpare: boolean = isAfterGap && endsInSpace(kept.at(-1));
      const next: Inline[] = isSpare ? without(endsLine(kept.at(-1)) ? /^[ \n]+/ : /^ +/, node) : [node];
      kept.push(...next);
      isAfterGap &&= next.length === 0;
    }
  }
  const last = isAfterGap ? kept.pop() : undefined;
  return last ? [...kept, ...without(/(?<! ) +$/, last)] : kept;
}

function endsInSpace(node: Inline | undefined): boolean {
  return node === undefined || node.type === "break" || (node.type === "text" && /\s$/.test(node.value));
}

/** One that had a line to itself would leave a blank line, which ends a paragraph. */
function endsLine(node: Inline | undefined): boolean {
  return node?.type === "text" && node.value.endsWith("\n");
}

function without(space: RegExp, node: Inline): Inline[] {
  if (node.type !== "text" || !space.test(node.value)) return [node];
  const value = node.value.replace(space, "");
  return value === "" ? [] : [{ type: "text", value }];
}
