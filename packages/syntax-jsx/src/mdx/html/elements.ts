import type { Block, BlockContext, Component, Heading, Opening, Props } from "@marquetry/core";
import { readHtmlTag, type Tag } from "../../read/tag.ts";
import { hidden, outdent } from "../hidden.ts";
import { htmlAttributes, htmlOf } from "./spelling.ts";

const SPACE = /\s*/y;
const SUMMARY_REACH = 2048;

/** An element whose content is Markdown: its two tags as HTML, with the blocks between them. */
export function elementAround(tag: Tag, context: BlockContext): Opening {
  const node: Component = {
    type: "component",
    name: "container",
    props: {},
    children: [],
    data: { element: tag.name },
  };
  const finish = (): Block[] => {
    const { open, close = open } = node.data?.markers ?? {};
    const line = asLineOfText(tag, node.children, context);
    if (line) return [line];
    return [
      { type: "html", value: outdent(htmlOf(tag, context), context.source, tag.start), position: open },
      ...node.children,
      { type: "html", value: `</${tag.name}>`, position: close },
    ];
  };
  return { node, end: tag.end, body: bodyOf(tag), finish };
}

/** A paragraph or heading cannot hold a paragraph, so it becomes one. */
function asLineOfText(tag: Tag, [only, ...others]: Block[], context: BlockContext): Block | undefined {
  if (!/^(?:p|h[1-6])$/.test(tag.name) || only?.type !== "paragraph" || others.length > 0) return undefined;
  const props = propsOf(tag, context);
  if (Object.keys(props).length > 0) only.props = props;
  delete only.position;
  // Changed in place, since core has still to fill in its text.
  if (tag.name !== "p")
    Object.assign(only, { type: "heading", depth: Number(tag.name[1]) as Heading["depth"] });
  return only;
}

function propsOf(tag: Tag, context: BlockContext): Props {
  const { class: names, ...props } = htmlAttributes(tag, context);
  const classes = typeof names === "string" ? names.match(/\S+/g) : null;
  return classes ? { ...props, classes } : props;
}

/** `<details>` is a fold, and the `<summary>` that opens it is its title. */
export function fold(tag: Tag, context: BlockContext): Opening | undefined {
  SPACE.lastIndex = tag.end;
  const summary = readHtmlTag(context, tag.end + (SPACE.exec(context.source)?.[0].length ?? 0));
  if (summary?.name !== "summary" || summary.kind !== "open") return undefined;
  const length = context.source.slice(summary.end, summary.end + SUMMARY_REACH).indexOf("</summary>");
  if (length < 0) return undefined;

  const { id, classes, open } = propsOf(tag, context);
  const node = context.component({
    name: "details",
    attributes: { id, classes, open: open === undefined ? undefined : true },
    argument: { text: context.source.slice(summary.end, summary.end + length), start: summary.end },
  });
  node.data = { element: tag.name };
  return { node, end: summary.end + length + "</summary>".length, body: bodyOf(tag) };
}

/** Docusaurus moves what `<head>` holds out of the page. */
export function pageHead(tag: Tag, context: BlockContext): Opening | undefined {
  const closerAt = context.source.indexOf("</head>", tag.end);
  if (closerAt < 0) return undefined;
  const end = closerAt + "</head>".length;
  const message = "The tags in <head> are left out of the page.";
  const hint = "Give the title and description in the front matter.";
  context.report({ id: "head-ignored", severity: "info", message, hint }, tag.start);
  return {
    node: hidden("esm", outdent(context.source.slice(tag.start, end), context.source, tag.start)),
    end,
  };
}

function bodyOf({ name }: Tag): Opening["body"] {
  return { kind: "fenced", key: name, closer: `</${name}>`, dedent: true };
}
