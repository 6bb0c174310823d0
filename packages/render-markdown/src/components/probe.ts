import {
  type Block,
  type Component,
  isComponent,
  type Parent,
  textOf,
  titleOf,
  type Writer,
} from "@marquetry/core";
import type { Conversion } from "../conversion.ts";
import { lostProps, sameMeaning } from "../target/same-meaning.ts";
import { keepsWords } from "../words.ts";
import { paragraphOf, plainText } from "./nodes.ts";

/** What one component would not get back from the target's reader. */
export interface Loss {
  node: Component;
  props: string[];
  title?: "text" | "markup";
  /** The kind that a callout comes back as. */
  kind?: string;
}

/** Whether a component is written as part of its group: a tab, a step, or a card in a grid. */
export function isMember(node: Block, group: Parent | undefined, conversion: Conversion): boolean {
  if (node.type !== "component" || group?.type !== "component") return false;
  return group.name === "grid"
    ? node.name === "card"
    : conversion.definition(node.name)?.parent === group.name;
}

/**
 * Has a writer write a component around a stand-in body, and reads that back. Undefined if the writer declines,
 * or if something else comes back. Real bodies are written only once, however deep the nesting.
 */
export function probe(node: Component, writer: Writer, conversion: Conversion): Loss[] | undefined {
  const text = conversion.trial(() => writer.block?.(withStandIns(node, conversion), conversion));
  if (text === undefined) return undefined;
  // An import may stand before it.
  const read = conversion.target.read(text).blocks.find(({ type }) => type !== "html");
  // A figure without a caption may be written as its picture.
  if (node.name === "figure" && !titleOf(node) && read?.type === "paragraph") return [];
  if (!isComponent(read, node.name)) return undefined;

  const members = membersOf(node, conversion);
  const readMembers = membersOf(read, conversion);
  if (members.length !== readMembers.length) return undefined;
  const losses = [
    lossOf(node, read),
    ...members.map((member, index) => lossOf(member, readMembers[index] as Component)),
  ];
  return losses.filter(({ props, title }) => props.length > 0 || title);
}

function membersOf(group: Component, conversion: Conversion): Component[] {
  return group.children.filter((child): child is Component => isMember(child, group, conversion));
}

function withStandIns(node: Component, conversion: Conversion): Component {
  // A writer may choose its form by a body's shape, so blocks that are cheap to write stay.
  const children = node.children.map((child): Block => {
    if (child.type === "component" && isMember(child, node, conversion))
      return withStandIns(child, conversion);
    if (child.type === "title" || child.type === "code" || child.type === "heading") return child;
    if (node.name === "figure" && child.type === "paragraph") return child;
    if (child.type === "list" && (node.name === "filetree" || node.name === "checklist")) return child;
    if (child.type === "component" && node.name === "grid")
      return { ...child, children: [paragraphOf(plainText("text"))] };
    return paragraphOf(plainText("text"));
  });
  return { ...node, children };
}

function lossOf(node: Component, read: Component): Loss {
  // Every reader takes a demo's source from its body, which is a stand-in here.
  const props = lostProps(node.props, read.props).filter((name) => node.name !== "demo" || name !== "source");
  const loss: Loss = { node, props, kind: String(read.props.kind) };
  const title = titleOf(node);
  const readTitle = titleOf(read);
  if (!title || sameMeaning(title, readTitle)) return loss;
  // A link or picture that is lost with the markup is content, so such a title moves into the body.
  const holdsContent = /"(?:url|href)":/.test(JSON.stringify(title));
  loss.title = readTitle && !holdsContent && keepsWords(textOf(readTitle), textOf(title)) ? "markup" : "text";
  return loss;
}
