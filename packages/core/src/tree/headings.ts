import { slug } from "github-slugger";
import { footnoteNumbers, type HeadingView, headingWords } from "./heading-words.ts";
import type { Component, Heading, Node, Root } from "./nodes.ts";
import { isComponent, textOf, titleOf, walk } from "./walk.ts";

/** How a tool turns headings into anchors. */
export interface AnchorRule {
  /** `footnote` gives the number that a footnote has on the page. */
  slug(text: string, heading: Heading, footnote?: HeadingView["footnote"]): string;
  /** The anchor for the `repeat`-th repeat of a slug, counted from 1. */
  repeated(slug: string, repeat: number): string;
  /** Gives ids to what else the tool lets a link point to, once the headings have theirs. */
  nameOthers?(tree: Root, taken: Set<string>): void;
  /** Whether the terms of a definition list get ids too, counted among the headings. */
  terms?: boolean;
  /** A rule that pages were published with. Where its id differs and is free, a heading keeps it as a second anchor. */
  earlier?: AnchorRule;
}

/** GitHub's slugs, made of a heading's text as it shows. */
export const plainAnchors: AnchorRule = {
  slug: (text) => slug(text.trim()) || "section",
  repeated: (base, repeat) => `${base}-${repeat}`,
};

/** Makes the ids of headings as GitHub does, where an emoji's short name is a word. */
export const githubAnchors: AnchorRule = {
  slug(text, heading) {
    const words = heading && headingWords(heading, { shorthands: { name: "written" } });
    // A caller may pass other text than the heading's own.
    return plainAnchors.slug(words && text === textOf(heading) ? words : text, heading);
  },
  repeated: plainAnchors.repeated,
  earlier: plainAnchors,
};

/** Gives each heading and titled step without `props.id` an id that is unique on the page. */
export function assignHeadingIds(tree: Root, rule: AnchorRule = githubAnchors): void {
  const taken = new Set<string>();
  const headings: (Heading | Component)[] = [];
  const steps: Component[] = [];
  walk(tree, (node) => {
    if (typeof node.props?.id === "string") taken.add(node.props.id);
    else if (node.type === "heading" || (rule.terms && isTerm(node)))
      headings.push(node as Heading | Component);
    else if (isComponent(node, "step") && titleOf(node)) {
      (node.data?.derived === "heading" ? headings : steps).push(node);
    }
    return node.type === "paragraph" || node.type === "table" ? "skip" : undefined;
  });

  // Steps come last, so that what was written as a heading keeps the anchor that other tools give it.
  const nodes = [...headings, ...steps];
  const footnote = footnoteNumbers(tree);
  const named = nodes.filter((node) => !isTerm(node));
  const earlierIds = rule.earlier ? idsBy(rule.earlier, named, new Set(taken), footnote) : [];
  const earlier = new Map(named.map((node, index) => [node, earlierIds[index]]));
  for (const [index, id] of idsBy(rule, nodes, taken, footnote).entries()) {
    const node = nodes[index] as Heading | Component;
    node.props = { ...node.props, id };
    const earlierId = earlier.get(node);
    if (earlierId === undefined || taken.has(earlierId)) continue;
    taken.add(earlierId);
    node.data = { ...node.data, earlierId };
  }
  rule.nameOthers?.(tree, taken);
}

function isTerm(node: Node): boolean {
  return isComponent(node, "definition-item") && titleOf(node) !== undefined;
}

function idsBy(
  rule: AnchorRule,
  nodes: (Heading | Component)[],
  taken: Set<string>,
  footnote: HeadingView["footnote"],
): string[] {
  const repeats = new Map<string, number>();
  return nodes.map((node) => {
    const heading = node.type === "heading" ? asWritten(node) : headingOfStep(node);
    const base = rule.slug(textOf(heading), heading, footnote);
    let repeat = repeats.get(base) ?? 0;
    let id = base;
    while (taken.has(id)) id = rule.repeated(base, ++repeat);
    repeats.set(base, repeat);
    taken.add(id);
    return id;
  });
}

function asWritten(heading: Heading): Heading {
  return heading.data?.writtenAs ? { ...heading, children: heading.data.writtenAs } : heading;
}

export function headingOfStep(step: Component): Heading {
  return { type: "heading", depth: 2, children: titleOf(step)?.children ?? [], props: step.props };
}
