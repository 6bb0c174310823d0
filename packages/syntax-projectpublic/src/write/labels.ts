import { bodyOf, type Component, type Inline, textOf, titleOf, type WriteContext } from "@marquetry/core";

const SUBSTITUTES: Record<string, string> = { "|": "/", "[": "(", "]": ")", '"': "”", "\n": " " };
const SIMPLE = new Set(["text", "inlineCode", "emphasis", "strong"]);

/** The markup has no escapes, so what would end a tag is replaced by its like. */
export function substitute(text: string, isQuoted = false): string {
  return text.replace(isQuoted ? /[|[\]"\n]/g : /[|[\]\n]/g, (character) => SUBSTITUTES[character] as string);
}

/** Gives a component a title that can stand inside its tag. One that holds links is repeated in the body. */
export function withPlainLabel(node: Component, otherwise: string, context: WriteContext): Component {
  const title = titleOf(node);
  const text = title ? textOf(title) : "";
  const label = substitute(text, node.name !== "step" && node.name !== "tab").trim() || otherwise;
  const isSimple = (child: Inline): boolean =>
    SIMPLE.has(child.type) && (!("children" in child) || child.children.every(isSimple));
  if (title?.children.every(isSimple) ? label === text : !title && label === "") return node;

  if (title) context.lose(node, `the title "${text}" as it is`, `it becomes "${label}"`);
  const repeated =
    title && !title.children.every(isSimple)
      ? [{ type: "paragraph" as const, children: title.children }]
      : [];
  return {
    ...node,
    children: [{ type: "title", children: [{ type: "text", value: label }] }, ...repeated, ...bodyOf(node)],
  };
}
