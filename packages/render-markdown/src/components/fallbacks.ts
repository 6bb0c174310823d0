import {
  type Block,
  bodyOf,
  type Component,
  type Inline,
  isComponent,
  type ListItem,
  textOf,
  titleOf,
  type WritingStyle,
} from "@marquetry/core";
import { capitalised } from "@marquetry/core/kit";
import { bold, boldLine, componentOf, paragraphOf, plainText } from "./nodes.ts";

/** The closest thing to a component that reads well without it. It may be another component, tried in turn. */
export interface Fallback {
  blocks: Block[];
  /** Completes the warning. */
  outcome: string;
}

type Rule = (node: Component, style: WritingStyle) => Fallback;

const RULES = new Map<string, Rule>([
  ["callout", calloutFallback],
  ["details", detailsFallback],
  ["tabs", (node) => ({ blocks: membersLabelled(node), outcome: "each tab becomes a labelled section" })],
  ["definitions", (node) => ({ blocks: membersLabelled(node), outcome: "each term becomes a bold line" })],
  ["steps", stepsFallback],
  ["terminal", terminalFallback],
  ["card", cardFallback],
  ["demo", demoFallback],
  ["field", fieldFallback],
  ["figure", figureFallback],
  ["video", linkFallback],
  ["iframe", linkFallback],
  ["link-preview", linkFallback],
  ["repo", linkFallback],
  ["notes", (node) => quoted(node, "Notes")],
  [
    "divider",
    (node) => ({ blocks: [{ type: "thematicBreak" }, ...labelled(node)], outcome: "it becomes a rule" }),
  ],
  [
    "abbreviation",
    ({ props }) => ({
      blocks: [paragraphOf(plainText(`${props.term}: ${props.meaning ?? ""}`.trimEnd()))],
      outcome: "it becomes a line of text",
    }),
  ],
  ["toc", (node) => ({ blocks: labelled(node), outcome: "the table of contents is left out" })],
  ["include", (node) => ({ blocks: labelled(node), outcome: `${node.props.src} is written out in place` })],
]);

export function fallbackFor(node: Component, style: WritingStyle): Fallback {
  return (
    RULES.get(node.name)?.(node, style) ?? { blocks: labelled(node), outcome: "only its content is kept" }
  );
}

function titleIn(node: Component, otherwise = ""): Inline[] {
  return titleOf(node)?.children ?? (otherwise === "" ? [] : plainText(otherwise));
}

/** A component's title as a bold line, and its body. */
function labelled(node: Component, title = titleIn(node)): Block[] {
  return title.length > 0 ? [boldLine(title), ...bodyOf(node)] : bodyOf(node);
}

function membersLabelled(group: Component): Block[] {
  const isMember = (block: Block): block is Component =>
    isComponent(block, "tab") || isComponent(block, "definition-item");
  return labelled(group).flatMap((block) => (isMember(block) ? labelled(block) : [block]));
}

function quoted(node: Component, label: string): Fallback {
  const children = labelled(node, titleIn(node, label));
  return { blocks: [{ type: "blockquote", children }], outcome: "it becomes a quote with a bold label" };
}

function calloutFallback(node: Component): Fallback {
  return node.props.fold
    ? { blocks: [asFold(node)], outcome: "it becomes a fold" }
    : quoted(node, capitalised(String(node.props.kind)));
}

/** A callout or terminal that folds, as the `details` that keeps its label. */
export function asFold(node: Component): Component {
  const title = titleIn(node, capitalised(String(node.props.kind ?? node.name)));
  return componentOf("details", node.props.fold === "open" ? { open: true } : {}, title, bodyOf(node), node);
}

function detailsFallback(node: Component, style: WritingStyle): Fallback {
  if (style.html === false) return { blocks: labelled(node), outcome: "it becomes a labelled section" };
  const html = (value: string): Block => ({ type: "html", value });
  const title = titleIn(node, "More details");
  const opening = `<details${node.props.open ? " open" : ""}>\n<summary>`;
  // Markdown counts inside HTML only between blank lines.
  const text = title.every((child) => child.type === "text") ? title.map(textOf).join("") : undefined;
  // To MDX, a summary's text is Markdown even on the line of its tags.
  const markup = style.mdx ? /[<&{\\\n*_`~$[]|:\S/ : /[<&{\\\n]/;
  const head =
    text !== undefined && !markup.test(text)
      ? [html(`${opening}${text}</summary>`)]
      : [html(opening), paragraphOf(title), html("</summary>")];
  return { blocks: [...head, ...bodyOf(node), html("</details>")], outcome: "it becomes <details>" };
}

function stepsFallback(node: Component): Fallback {
  const blocks: Block[] = [];
  for (const block of labelled(node)) {
    if (!isComponent(block, "step")) {
      blocks.push(block);
      continue;
    }
    const children = labelled(block);
    const item: ListItem = { type: "listItem", checked: null, spread: children.length > 1, children };
    const last = blocks.at(-1);
    const start = typeof block.props.number === "number" ? block.props.number : 1;
    if (last?.type === "list" && last.data?.ofSteps) last.children.push(item);
    else
      blocks.push({
        type: "list",
        ordered: true,
        start,
        spread: true,
        children: [item],
        data: { ofSteps: true },
      });
  }
  return { blocks, outcome: "it becomes a numbered list" };
}

function terminalFallback(node: Component): Fallback {
  const title = titleOf(node);
  const [code, ...rest] = bodyOf(node);
  if (code?.type !== "code") return { blocks: labelled(node), outcome: "only its content is kept" };
  const props = { ...code.props };
  if (title) props.title = textOf(title);
  if (node.props.fold) props.fold = node.props.fold;
  return {
    blocks: [{ ...code, lang: code.lang ?? "console", props }, ...rest],
    outcome: "it becomes a code block",
  };
}

function demoFallback(node: Component): Fallback {
  const { source } = node.props;
  if (typeof source !== "string") return { blocks: labelled(node), outcome: "only its content is kept" };
  return {
    blocks: [...labelled(node), { type: "code", lang: "md", value: source }],
    outcome: "its source follows it as a code block",
  };
}

function linkTo(url: string, label: Inline[]): Inline {
  const words = label.flatMap((child) =>
    child.type === "link" || (child.type === "inlineComponent" && child.props.href)
      ? child.children
      : [child],
  );
  return { type: "link", url, title: null, children: words.length > 0 ? words : plainText(url) };
}

function cardFallback(node: Component): Fallback {
  if (typeof node.props.href !== "string")
    return { blocks: labelled(node), outcome: "it becomes a labelled section" };
  const [first, ...rest] = node.children;
  if (first?.type === "heading") {
    const heading = { ...first, children: [linkTo(node.props.href, first.children)] };
    return { blocks: [heading, ...rest], outcome: "its heading becomes a link" };
  }
  return {
    blocks: labelled(node, [linkTo(node.props.href, titleIn(node))]),
    outcome: "it becomes a link and its text",
  };
}

function linkFallback(node: Component): Fallback {
  const address = String(node.props.src ?? node.props.href ?? "");
  const url = node.name === "repo" && !address.includes("://") ? `https://github.com/${address}` : address;
  const description = node.props.description ? [paragraphOf(plainText(String(node.props.description)))] : [];
  return {
    blocks: [paragraphOf([linkTo(url, titleIn(node))]), ...description, ...bodyOf(node)],
    outcome: "it becomes a link",
  };
}

function fieldFallback(node: Component): Fallback {
  const { type, in: place, required, deprecated, default: initial } = node.props;
  const facts = [type, place, required && "required", deprecated && "deprecated"].filter(Boolean);
  if (initial !== undefined)
    facts.push(`default: ${typeof initial === "string" ? initial : JSON.stringify(initial)}`);
  const head = [
    bold(titleIn(node, "Field")),
    ...(facts.length > 0 ? plainText(` (${facts.join(", ")})`) : []),
  ];
  return { blocks: [paragraphOf(head), ...bodyOf(node)], outcome: "it becomes a labelled section" };
}

function figureFallback(node: Component): Fallback {
  const title = titleIn(node).flatMap((child) => (child.type === "emphasis" ? child.children : [child]));
  const caption = title.length > 0 ? [paragraphOf([{ type: "emphasis", children: title }])] : [];
  return { blocks: [...bodyOf(node), ...caption], outcome: "its caption follows it in italics" };
}
