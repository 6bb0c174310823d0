import { slug } from "github-slugger";
import type { Component, Heading, Node, Root } from "./nodes.ts";
import { isComponent, textOf, titleOf, walk } from "./walk.ts";

/** How a tool turns headings into anchors. */
export interface AnchorRule {
  slug(text: string, heading: Heading): string;
  /** The anchor for the `repeat`-th repeat of a slug, counted from 1. */
  repeated(slug: string, repeat: number): string;
  /** Gives ids to what else the tool lets a link point to, once the headings have theirs. */
  nameOthers?(tree: Root, taken: Set<string>): void;
}

/** Makes the ids of headings as GitHub does. */
export const githubAnchors: AnchorRule = {
  slug: (text) => slug(text.trim()) || "section",
  repeated: (base, repeat) => `${base}-${repeat}`,
};

/** Gives each heading and titled step without `props.id` an id that is unique on the page. */
export function assignHeadingIds(tree: Root, rule: AnchorRule = githubAnchors): void {
  const taken = new Set<string>();
  const headings: (Heading | Component)[] = [];
  const steps: Component[] = [];
  walk(tree, (node) => {
    if (typeof node.props?.id === "string") taken.add(node.props.id);
    else if (node.type === "heading") headings.push(node);
    else if (isComponent(node, "step") && titleOf(node)) {
      (node.data?.derived === "heading" ? headings : steps).push(node);
    }
    return node.type === "paragraph" || node.type === "table" ? "skip" : undefined;
  });

  const repeats = new Map<string, number>();
  // Steps come last, so that what was written as a heading keeps the anchor that other tools give it.
  for (const node of [...headings, ...steps]) {
    const heading = node.type === "heading" ? node : headingOfStep(node);
    const base = rule.slug(textOf(heading), heading);
    let repeat = repeats.get(base) ?? 0;
    let id = base;
    while (taken.has(id)) id = rule.repeated(base, ++repeat);
    repeats.set(base, repeat);
    taken.add(id);
    node.props = { ...node.props, id };
  }
  rule.nameOthers?.(tree, taken);
}

function headingOfStep(step: Component): Heading {
  return { type: "heading", depth: 2, children: titleOf(step)?.children ?? [], props: step.props };
}

export interface OutlineEntry {
  depth: number;
  id: string;
  text: string;
}

/** Headings in these are hidden at first, or label a box rather than a part of the page. */
const OUTSIDE_OUTLINE = new Set(["tabs", "details", "callout", "demo", "stat", "notes"]);

/**
 * The headings that a table of contents lists, of every depth. Assign ids first.
 * With `steps`, as for a guide, a step's title counts as a heading below the one before it.
 */
export function outlineOf(tree: Root, { steps = false }: { steps?: boolean } = {}): OutlineEntry[] {
  const outline: OutlineEntry[] = [];
  let stepDepth = 2;

  function add(heading: Heading, depth: number): void {
    const text = String(heading.props?.["data-toc-label"] ?? textOf(heading)).trim();
    const { id, toc } = heading.props ?? {};
    if (text && typeof id === "string" && toc !== false) outline.push({ depth, id, text });
  }

  /** `above` is the depth of the step that holds the node, or 0. */
  function visit(node: Node, above: number): void {
    if (node.type === "heading") {
      add(node, Math.max(node.depth, above + 1));
      if (above === 0) stepDepth = node.depth + 1;
    } else if (steps && isComponent(node, "step")) {
      const depth = Math.max(stepDepth, above + 1);
      add(headingOfStep(node), depth);
      for (const child of node.children) visit(child, depth);
    } else if ("children" in node && holdsOutline(node)) {
      for (const child of node.children) visit(child, above);
    }
  }

  visit(tree, 0);
  return outline;
}

function holdsOutline(node: Node): boolean {
  if (node.type === "component") return !OUTSIDE_OUTLINE.has(node.name);
  return node.type === "root" || node.type === "list" || node.type === "listItem";
}
