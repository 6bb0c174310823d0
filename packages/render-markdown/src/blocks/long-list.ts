import type { List } from "@marquetry/core";
import type { Conversion } from "../conversion.ts";
import { sameMeaning } from "../target/same-meaning.ts";

const ITEMS_AT_A_TIME = 1000;

/**
 * Whether a long list's source is read back as that list, tried on a run of items at a time so that no second tree
 * of it is held. Runs share an item, so every gap is tried. False only says that the whole must be read.
 */
export function isKeptInRuns(list: List, lead: number, { source, target }: Conversion): boolean {
  const items = list.children;
  if (items.length <= ITEMS_AT_A_TIME) return false;
  if (items.some((item) => item.position?.start.column !== list.position?.start.column)) return false;

  let spread = false;
  for (let first = 0; first < items.length - 1; first += ITEMS_AT_A_TIME) {
    const children = items.slice(first, first + ITEMS_AT_A_TIME + 1);
    const start = children[0]?.position?.start;
    const end = (children.at(-1) === items.at(-1) ? list : children.at(-1))?.position?.end;
    const text = start && end && source.cut({ ...list, position: { start, end } }, lead);
    if (text === undefined) return false;
    const { blocks, isClean } = target.read(text);
    const [read] = blocks;
    if (!isClean || read?.type !== "list") return false;
    const run = { ...list, children, spread: read.spread, start: first === 0 ? list.start : read.start };
    if (!sameMeaning(blocks, [run])) return false;
    spread ||= read.spread;
  }
  return spread === list.spread;
}
