import { type InlineComponent, textOf, type WriteContext } from "@marquetry/core";
import { modifiers, quotedName } from "./words.ts";

export function writeInline(node: InlineComponent, context: WriteContext): string | undefined {
  const { name, props } = node;
  if (name === "divider" || name === "sparkle" || name === "spotlight") return `@${name}`;
  if (name === "badge" || name === "kbd") {
    const label = quotedName(textOf(node));
    return label === "" ? undefined : `@${name}${modifiers(props, props.variant, props.platform)}${label}`;
  }
  if (name !== "button" || !/^[^\s()<>\\]+$/.test(String(props.href))) return undefined;
  const options = `${modifiers(props, props.variant)}${props.id ? ` !${props.id}` : ""}`.trimStart();
  return `@[${context.inlines(node.children, "[]")}](${props.href})${options && `{${options}}`}`;
}
