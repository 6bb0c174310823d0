import { headingOfStep } from "./headings.ts";
import type { Heading, Node, Root } from "./nodes.ts";
import { isComponent, textOf } from "./walk.ts";

export interface OutlineEntry {
  depth: number;
  id: string;
  text: string;
}

interface OutlineOptions {
  steps?: boolean;
  /** Turns a formula's TeX into the text that stands for it. */
  formula?(tex: string): string;
}

/** Headings in these are hidden at first, or label a box rather than a part of the page. */
const OUTSIDE_OUTLINE = new Set(["tabs", "details", "callout", "demo", "stat", "notes"]);

/**
 * The headings that a table of contents lists, of every depth. Assign ids first.
 * With `steps`, as for a guide, a step's title counts as a heading below the one before it.
 */
export function outlineOf(tree: Root, { steps = false, formula }: OutlineOptions = {}): OutlineEntry[] {
  const outline: OutlineEntry[] = [];
  let stepDepth = 2;

  /** A badge is a remark on the heading, and no part of its name. */
  function labelOf(node: Node): string {
    if (node.type === "inlineComponent" && node.name === "badge") return "";
    if (node.type === "inlineMath" && formula) return formula(node.value);
    return "children" in node ? node.children.map(labelOf).join("") : textOf(node);
  }

  function add(heading: Heading, depth: number): void {
    const text = String(
      heading.props?.["data-toc-label"] ?? (labelOf(heading).trim() || textOf(heading)),
    ).trim();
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
