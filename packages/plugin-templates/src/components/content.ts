import {
  type AnyComponent,
  type Block,
  bodyOf,
  type Inline,
  type Node,
  textOf,
  titleOf,
} from "@marquetry/core";
import type { ComponentTemplate } from "./template.ts";

/** What one use of a component gives to its template. */
export interface Content {
  title: Inline[];
  body: Block[];
  /** What the template has no place for. It follows, so that no word is lost. */
  rest: Block[];
}

export const paragraphOf = (children: Inline[]): Block[] =>
  children.length > 0 ? [{ type: "paragraph", children }] : [];

/** Notations differ in what they call a title, so content takes whichever place the template has for it. */
export function contentOf(use: AnyComponent, { slots, defaults }: ComponentTemplate): Content {
  const asText = (value: unknown): Inline[] =>
    value == null ? [] : [{ type: "text", value: String(value) }];
  const [hasTitle, hasBody] = [slots.includes("title"), slots.includes("body")];
  let title = (use.type === "component" && titleOf(use)?.children) || asText(use.props.title);
  let body = use.type === "component" ? bodyOf(use) : paragraphOf(use.children);
  if (!hasTitle) [title, body] = [[], [...paragraphOf(title), ...body]];
  else if (!hasBody && title.length === 0) [title, body] = [inLine(body), []];
  if (title.length === 0) title = asText(defaults.title);
  if (!hasBody) return { title, body: [], rest: body };
  return {
    title,
    body: body.length > 0 ? body : paragraphOf(asText(use.props.body ?? defaults.body)),
    rest: [],
  };
}

/** Blocks as one line, for a place that can hold no more. */
export function inLine(blocks: Node[]): Inline[] {
  return blocks
    .map(phrasesOf)
    .filter((phrases) => phrases.length > 0)
    .flatMap((phrases, index): Inline[] =>
      index > 0 ? [{ type: "text", value: " " }, ...phrases] : phrases,
    );
}

function phrasesOf(node: Node): Inline[] {
  if ("children" in node && holdsPhrases(node)) return node.children as Inline[];
  if (node.type === "html") return [node];
  if (node.type === "code") return [{ type: "inlineCode", value: node.value }];
  if (node.type === "math") return [{ type: "inlineMath", value: node.value }];
  return "children" in node ? inLine(node.children) : [];
}

const HOLDS_BLOCKS = new Set([
  "root",
  "blockquote",
  "list",
  "listItem",
  "table",
  "tableRow",
  "component",
  "footnoteDefinition",
]);

export const holdsPhrases = (node: Node): boolean => !HOLDS_BLOCKS.has(node.type);

/** The words of some blocks, for code and attributes. */
export const plainTextOf = (blocks: Node[]): string => blocks.map(textOf).join("\n\n");
