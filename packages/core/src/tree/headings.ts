import { slug } from "github-slugger";
import type { Heading, Root } from "./nodes.ts";
import { textOf, walk } from "./walk.ts";

/** How a tool turns headings into anchors. */
export interface AnchorRule {
  slug(text: string, heading: Heading): string;
  /** The anchor for the `repeat`-th repeat of a slug, counted from 1. */
  repeated(slug: string, repeat: number): string;
}

export const githubAnchors: AnchorRule = {
  slug: (text) => slug(text.trim()) || "section",
  repeated: (base, repeat) => `${base}-${repeat}`,
};

/** Gives each heading without `props.id` an id that is unique on the page. */
export function assignHeadingIds(tree: Root, rule: AnchorRule = githubAnchors): void {
  const taken = new Set<string>();
  const unnamed: Heading[] = [];
  walk(tree, (node) => {
    if (typeof node.props?.id === "string") taken.add(node.props.id);
    else if (node.type === "heading") unnamed.push(node);
    return node.type === "paragraph" || node.type === "table" ? "skip" : undefined;
  });

  const repeats = new Map<string, number>();
  for (const heading of unnamed) {
    const base = rule.slug(textOf(heading), heading);
    let repeat = repeats.get(base) ?? 0;
    let id = base;
    while (taken.has(id)) id = rule.repeated(base, ++repeat);
    repeats.set(base, repeat);
    taken.add(id);
    heading.props = { ...heading.props, id };
  }
}

export interface OutlineEntry {
  depth: number;
  id: string;
  text: string;
}

/** Headings in these are hidden at first, or label a box rather than a part of the page. */
const OUTSIDE_OUTLINE = new Set(["tabs", "details", "callout", "demo", "stat"]);

/** The headings that a table of contents lists, of every depth. Assign ids first. */
export function outlineOf(tree: Root): OutlineEntry[] {
  const outline: OutlineEntry[] = [];
  walk(tree, (node) => {
    if (node.type === "component") return OUTSIDE_OUTLINE.has(node.name) ? "skip" : undefined;
    if (node.type === "heading" && typeof node.props?.id === "string" && node.props.toc !== false) {
      const text = textOf(node).trim();
      if (text) outline.push({ depth: node.depth, id: node.props.id, text });
    }
    return node.type === "root" || node.type === "list" || node.type === "listItem" ? undefined : "skip";
  });
  return outline;
}
