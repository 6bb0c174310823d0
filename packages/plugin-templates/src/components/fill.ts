import { type AnyComponent, type Inline, type Node, type Problem, textOf } from "@marquetry/core";
import { runsCode } from "@marquetry/source-kit";
import { mapTexts } from "../map-texts.ts";
import { type Content, holdsPhrases, inLine, plainTextOf } from "./content.ts";
import { fillHtml, splitHtml } from "./fill-html.ts";
import { SLOT } from "./template.ts";

export interface Filling {
  use: AnyComponent;
  slots: string[];
  props: Map<string, string>;
  content: Content;
  report(problem: Problem): void;
  /** Is told of the nodes that are made, and throws past the page's limit. */
  spend(nodes: Node[]): void;
}

const REFUSED: Problem = {
  id: "url-unsafe",
  message: "A prop of this component would be run as a script, so it is left out.",
  hint: "Props are text. Give an http, https, mailto or relative address.",
};
const ADDRESS_KEYS = /^(?:url|href|src|image|link|poster)$/;
/** These are the nodes at which links and faults are reported. */
const PLACED = new Set(["link", "image", "html", "component", "inlineComponent", "heading"]);

/** Copies of a template's nodes with their slots filled. Values go into the tree, and are never parsed. */
export function fillNodes(nodes: Node[], filling: Filling, isLine = false): Node[] {
  return nodes.flatMap((node) => fillNode(node, filling, isLine));
}

function fillNode(node: Node, filling: Filling, isLine: boolean): Node[] {
  const { slots, content } = filling;
  const bodySlot = slots.indexOf("body");
  if (node.type === "definition") return [];
  if (node.type === "text") return fillText(node.value, filling);
  if (node.type === "paragraph") return fillParagraph(node, filling);
  if (node.type !== "html") return [copyOf(node, filling)];
  return splitHtml(node.value, bodySlot).flatMap((piece, index) => {
    const value = fillHtml(piece, textsOf(filling), () => filling.report(REFUSED));
    const before = index === 0 ? [] : copiesOf(isLine ? inLine(content.body) : content.body, filling);
    return [...before, { type: "html", value, position: filling.use.position }];
  });
}

/** A body of several blocks parts the paragraph in which its slot stands. */
function fillParagraph(paragraph: Extract<Node, { type: "paragraph" }>, filling: Filling): Node[] {
  const { body } = filling.content;
  const slot = `zqslot${filling.slots.indexOf("body")}qz`;
  const runs: Inline[][] = [[]];
  const isPhrase = body.length === 1 && body[0]?.type === "paragraph";
  for (const child of paragraph.children) {
    const values = child.type === "text" && !isPhrase ? child.value.split(slot) : undefined;
    const [first = child, ...rest] = values?.map((value): Inline => ({ type: "text", value })) ?? [];
    runs.at(-1)?.push(first);
    runs.push(...rest.map((text) => [text]));
  }
  return runs.flatMap((children, index) => {
    const part = copyOf({ ...paragraph, children }, filling);
    const isBlank = part.children.every((child) => child.type === "text" && child.value.trim() === "");
    return [...(index > 0 ? copiesOf(body, filling) : []), ...(isBlank ? [] : [part])];
  });
}

function fillText(text: string, filling: Filling): Node[] {
  const { slots, content } = filling;
  return text.split(SLOT).flatMap((piece, index): Node[] => {
    const name = index % 2 === 1 ? slots[Number(piece)] : undefined;
    if (name === "title") return copiesOf(content.title, filling);
    if (name === "body") return copiesOf(inLine(content.body), filling);
    const value = name === undefined ? piece : textsOf(filling)(Number(piece));
    return value === "" ? [] : [{ type: "text", value }];
  });
}

function textsOf({ slots, props, content }: Filling): (slot: number) => string {
  return (slot) => {
    const name = slots[slot] ?? "";
    if (name === "title") return content.title.map(textOf).join("");
    return name === "body" ? plainTextOf(content.body) : (props.get(name) ?? "");
  };
}

function copyOf<Subject extends Node>(node: Subject, filling: Filling): Subject {
  const { position: _position, data: _data, children: _children, ...own } = { children: [], ...node };
  const textAt = textsOf(filling);
  const copy = mapTexts(own, (text, key) => {
    const filled = text.replace(SLOT, (_slot, number: string) => textAt(Number(number)));
    if (filled === text || !ADDRESS_KEYS.test(key) || !runsCode(filled)) return filled;
    filling.report(REFUSED);
    return "";
  }) as unknown as Subject;
  filling.spend([copy]);
  if (PLACED.has(node.type)) copy.position = filling.use.position;
  if ("children" in node)
    Object.assign(copy, { children: fillNodes(node.children, filling, holdsPhrases(node)) });
  return copy;
}

function copiesOf(nodes: Node[], filling: Filling): Node[] {
  filling.spend(nodes);
  return structuredClone(nodes);
}
