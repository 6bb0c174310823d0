import type { Inline } from "@marquetry/core";
import { text } from "@marquetry/source-kit";
import { spelled } from "../plan/blocks.ts";

/** `[label][name]`, or `[name][]`. */
export interface Reference {
  name: string;
  label: Inline[];
  /** The page's dialect read it as a reference, so it cannot be prose such as `grid[0][1]`. */
  isCertain: boolean;
  /** It is `[name][]`, and follows no word as an index would. */
  isImplicit: boolean;
}

/** Returns what stands in its place, or undefined to leave it as it is written. */
export type Replace = (reference: Reference) => Inline[] | undefined;

/** Stands for a node that is not text, while a line is searched as one string. */
const NODE = "\uFFFC";
const REFERENCE = /\[((?:[^[\]]|\[[^[\]]*\])+)\]\[([^[\]\n]*)\]/g;

/** A dialect that knows references leaves their labels, each marked with the name. */
function replaceMarked(nodes: Inline[], replace: Replace): Inline[] {
  const runs: Inline[][] = [];
  for (const node of nodes) {
    const name = node.data?.objectName;
    const last = runs.at(-1);
    if (name !== undefined && last?.[0]?.data?.objectName === name) last?.push(node);
    else runs.push([node]);
  }
  return runs.flatMap((label) => {
    const name = label[0]?.data?.objectName;
    return (
      (typeof name === "string" && replace({ name, label, isCertain: true, isImplicit: false })) || label
    );
  });
}

function replaceInText(nodes: Inline[], replace: Replace): Inline[] {
  const texts = nodes.flatMap((node) => (node.type === "text" ? node.value : []));
  if (!texts.some((value) => value.includes("][")) || texts.join("").includes(NODE)) return nodes;
  const line = nodes.map((node) => (node.type === "text" ? node.value : NODE)).join("");
  const others = nodes.filter((node) => node.type !== "text");
  function between(start: number, end?: number): Inline[] {
    let next = line.slice(0, start).split(NODE).length - 1;
    const parts = line
      .slice(start, end)
      .split(/(\uFFFC)/)
      .filter(Boolean);
    return parts.map((part) => (part === NODE ? (others[next++] as Inline) : text(part)));
  }

  const result: Inline[] = [];
  let done = 0;
  for (const { 0: whole, 1: written = "", 2: named, index } of line.matchAll(REFERENCE)) {
    const labelEnd = index + 1 + written.length;
    const label = between(index + 1, labelEnd);
    const name = (named ? between(labelEnd + 2, index + whole.length - 1) : label).map(spelled).join("");
    const shown = named || label.length === 1 ? label : [text(name)];
    const isImplicit = !named && !/[\w\]]/.test(line[index - 1] ?? "");
    const replacement = replace({ name, label: shown, isCertain: false, isImplicit });
    if (!replacement) continue;
    result.push(...between(done, index), ...replacement);
    done = index + whole.length;
  }
  return done === 0 ? nodes : [...result, ...between(done)];
}

export function replaceReferences(nodes: Inline[], replace: Replace): Inline[] {
  return replaceInText(replaceMarked(nodes, replace), replace);
}
