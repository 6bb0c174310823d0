import {
  type AnyComponent,
  type InlineComponent,
  type Props,
  textOf,
  type WriteContext,
} from "@marquetry/core";
import { BADGE_VARIANTS } from "../badges.ts";

export function writeBadge(node: InlineComponent, context: WriteContext): string {
  const type = [...BADGE_VARIANTS].find(([, variant]) => variant === node.props.variant)?.[0];
  const text = textOf(node);
  const isPlain =
    node.children.every((child) => child.type === "text") && /^[\p{L}\p{N} .,^+-]+$/u.test(text);
  if (isPlain) return `<Badge${attributesOf({ type, text })} />`;
  return `<Badge${attributesOf({ type })}>${context.inlines(node.children)}</Badge>`;
}

/** A site's own component, which has no definition here, stays the tag that it was. */
export function writeOwnComponent(node: AnyComponent, context: WriteContext): string | undefined {
  if (!/^[A-Z]\w*$/.test(node.name) || context.definition(node.name)) return undefined;
  const isBlock = node.type === "component";
  const title = isBlock ? context.title(node) : "";
  const head = `<${node.name}${attributesOf({ ...(title && { title }), ...node.props })}`;
  const body = isBlock ? context.body(node) : context.inlines(node.children);
  if (body === "") return `${head} />`;
  const gap = isBlock ? "\n\n" : "";
  return `${head}>${gap}${body}${gap}</${node.name}>`;
}

function attributesOf({ classes, ...props }: Props): string {
  const all = { ...props, class: Array.isArray(classes) ? classes.join(" ") : undefined };
  const written = Object.entries(all).map(([key, value]: [string, Props[string]]) => {
    if (value === undefined) return "";
    const name = key.replace(/^v-bind:/, ":");
    if (value === true) return ` ${name}`;
    const isText = typeof value === "string";
    const text = (isText ? value : JSON.stringify(value)).replace(/&(?=#?\w+;)/g, "&amp;");
    return ` ${isText ? "" : ":"}${name}="${text.replaceAll('"', "&quot;")}"`;
  });
  return written.join("");
}
