import {
  type AnyComponent,
  type Document,
  type Node,
  type Problem,
  type PropValue,
  textOf,
  walk,
} from "@marquetry/core";
import { Markup, type Value } from "./values.ts";

/** The part of the HTML renderer's context that templates use. */
export interface HtmlContext {
  body(): string;
  render(nodes: Node | readonly Node[]): string;
  escape(value: PropValue | undefined): string;
  report(problem: Problem): void;
  readonly document: Document;
}

/** What a template's `.` holds: `.args`, each named argument, and `.content` if there is a body. */
export function dataOf(node: AnyComponent, html: HtmlContext): Map<string, Value> {
  const data = new Map<string, Value>([["args", []]]);
  // Other notations, and core, keep a title and classes apart from the props.
  const title = node.children[0]?.type === "title" ? node.children[0] : undefined;
  if (title) data.set("title", textOf(title));
  if (title && !node.data?.template) data.set("args", [textOf(title)]);
  if (Array.isArray(node.props.classes)) data.set("class", node.props.classes.join(" "));
  for (const [key, value] of Object.entries(node.props)) data.set(key, fromProp(value));

  if (node.data?.markers?.close || node.children.length > (title ? 1 : 0)) {
    const rendered = () => html.body().trim();
    const { content } = node.props;
    const isVerbatim = typeof content === "string" && !html.document.safe && !holdsShortcodes(node);
    data.set("content", new Markup(isVerbatim ? () => content : rendered, rendered));
  }
  return data;
}

function holdsShortcodes(component: AnyComponent): boolean {
  let found = false;
  walk(component, (node) => {
    found ||= node !== component && node.data?.syntax === "shortcodes";
    return found ? "skip" : undefined;
  });
  return found;
}

function fromProp(value: PropValue | undefined): Value {
  if (Array.isArray(value)) return value.map(fromProp);
  if (typeof value !== "object" || value === null) return value ?? undefined;
  return new Map(Object.entries(value).map(([key, inner]) => [key, fromProp(inner)]));
}
