import {
  type Component,
  type Document,
  type Inline,
  isComponent,
  type Node,
  type Paragraph,
  type Parent,
  type Report,
  textOf,
  titleOf,
  walk,
} from "@marquetry/core";
import { reportAttributes } from "@marquetry/core/kit";
import type { Settings } from "./settings.ts";

/** The parts of Marque's meaning that show only once inline text and siblings are known. */
export function finishPage({ tree, source, includes }: Document, { native }: Settings, report: Report): void {
  if (!native && !includes?.length && !source?.includes("@")) return;
  walk(tree, (node, _parent, file) => {
    if (node.type === "paragraph" && native) promoteArrowLinks(node);
    if (node.type === "paragraph" || node.type === "table" || !("children" in node)) return "skip";
    if (isMarqueTag(node, "stat")) takeHeadingAsTitle(node, (problem, at) => report(problem, at, file));
    if (isMarqueTag(node, "actions")) dropLineBreaks(node);
    if (!isComponent(node, "steps")) countStepsOn(node);
    return undefined;
  });
}

/** Tags that the site defines have no `data.tag`, and are left as they were written. */
function isMarqueTag<Name extends string>(node: Node, name: Name): node is Component & { name: Name } {
  return isComponent(node, name) && node.data?.syntax === "marque" && node.data.tag !== undefined;
}

/** In a paragraph of nothing but links, one whose text ends in `→` is a button. */
function promoteArrowLinks(paragraph: Paragraph): void {
  if (!paragraph.children.every(isLinkOrGap)) return;
  paragraph.children = paragraph.children.map((node) => {
    if (node.type !== "link" || !textOf(node).trimEnd().endsWith("→")) return node;
    const { url, title, children, position } = node;
    const data = { syntax: "marque", arrow: true, ...(title && { title }) };
    return { type: "inlineComponent", name: "button", props: { href: url }, children, position, data };
  });
}

function isLinkOrGap(node: Inline): boolean {
  if (node.type === "inlineComponent") return node.name === "button";
  return node.type === "link" || node.type === "break" || (node.type === "text" && !node.value.trim());
}

function takeHeadingAsTitle(stat: Component, report: Report): void {
  const heading = stat.children.find((child) => child.type === "heading");
  if (!heading || titleOf(stat)) return;
  const others = stat.children.filter((child) => child !== heading);
  reportAttributes(heading, report);
  stat.children = [{ type: "title", children: heading.children, position: heading.position }, ...others];
}

/** Buttons on separate lines still stand in one row. */
function dropLineBreaks(actions: Component): void {
  for (const block of actions.children) {
    if (block.type !== "paragraph") continue;
    block.children = block.children.map((node) =>
      node.type === "break" ? { ...node, type: "text", value: "\n" } : node,
    );
  }
}

/** Marque counts all sibling steps, while text between two steps starts a new group, which counts from 1. */
function countStepsOn(parent: Parent): void {
  let amongSiblings = 0;
  let inGroup = 0;
  for (const child of parent.children) {
    if (!isMarqueTag(child, "step")) {
      inGroup = 0;
      continue;
    }
    amongSiblings++;
    inGroup++;
    const { number } = child.props;
    if (number === "*") continue;
    if (typeof number === "number") amongSiblings = number;
    else if (amongSiblings !== inGroup) child.props.number = amongSiblings;
    inGroup = amongSiblings;
  }
}
