import type { ReadContext } from "@marquetry/core";
import type { JsxOptions } from "../options.ts";
import { isClosedLater, type Tag } from "./tag.ts";
import { definitionOf } from "./tools/table.ts";
import { allowsMdx } from "./values/scope.ts";

/** `<BR>` and `<DIV>` are HTML, and `<T>` is a type. */
const SHOUTED = /^[A-Z\d_-]+$/;

/** Whether a tag is surely a component, rather than HTML or a `<Placeholder>` in prose. */
export function isComponentTag(
  tag: Tag,
  context: ReadContext,
  options: JsxOptions,
  ownsLine: boolean,
): boolean {
  if (!allowsMdx(context, options)) return false;
  if (options.everyTag) return true;
  if (SHOUTED.test(tag.name)) return false;
  if (tag.kind === "self-closing") return true;
  const isKnown = context.definition(tag.name) !== undefined;
  if (tag.kind === "close")
    return isKnown || context.memory("jsx:opened", () => new Set<string>()).has(tag.name);
  const isComponent = isClosedLater(context, tag.name, tag.end) || (isKnown && isMeant(tag, ownsLine));
  if (isComponent) context.memory("jsx:opened", () => new Set<string>()).add(tag.name);
  return isComponent;
}

/** With no closer, `<Video Title>` is a placeholder, though it starts with a component's name. */
function isMeant({ attributes }: Tag, ownsLine: boolean): boolean {
  return attributes.length === 0 ? ownsLine : attributes.some(({ value }) => value !== undefined);
}

/** The slash is optional on a component that takes no body. */
export function hasBody(tag: Tag, context: ReadContext): boolean {
  if (tag.kind !== "open") return false;
  if (!definitionOf(tag.name, context)?.empty) return true;
  const next = new RegExp(`<(/?)${tag.name.replaceAll(".", "\\.")}[\\s>]`, "g");
  next.lastIndex = tag.end;
  return next.exec(context.source)?.[1] === "/";
}
