import type { ComponentDefinition, ReadContext } from "@marquetry/core";
import type { ShortcodeOptions, SiteTag } from "../options.ts";
import { isClosedLater, isClosedNext } from "./later-tags.ts";
import { slashMissing } from "./problems.ts";
import { componentNameOf, isShipped } from "./shipped.ts";
import type { Tag } from "./tag.ts";

export function siteTagOf(name: string, { siteTags = {} }: ShortcodeOptions): SiteTag | undefined {
  return Object.hasOwn(siteTags, name) ? siteTags[name] : undefined;
}

export function definitionOf(
  name: string,
  context: ReadContext,
  options: ShortcodeOptions,
): ComponentDefinition | undefined {
  return context.definition(siteTagOf(name, options)?.component ?? componentNameOf(name));
}

export function isKnown(name: string, context: ReadContext, options: ShortcodeOptions): boolean {
  return isShipped(name) || definitionOf(name, context, options) !== undefined;
}

/** Whether a tag is surely a shortcode, and not prose such as `[[=a=]]` or a specification's `[=term=]`. */
export function isShortcode(tag: Tag, context: ReadContext, options: ShortcodeOptions): boolean {
  if (options.native || tag.kind === "self-closing") return true;
  const opened = context.memory("shortcodes:opened", () => new Set<string>());
  const isSpaced = /\s/.test(context.source.charAt(tag.start + 2));
  if (isSpaced && isKnown(tag.name, context, options)) return true;
  if (tag.kind === "close") return opened.has(tag.name);
  if (!isClosedLater(tag, context)) return false;
  opened.add(tag.name);
  return true;
}

/** A tag that says all there is to say, but lacks its slash, is reported and takes no body. */
export function takesBody(tag: Tag, context: ReadContext, options: ShortcodeOptions): boolean {
  if (tag.kind !== "open") return false;
  const definition = definitionOf(tag.name, context, options);
  const isLabelled = definition?.inline && tag.args.length > 0;
  const isComplete = definition?.empty || isLabelled || isPicture(tag, options);
  if (!isComplete || isClosedNext(tag, context)) return true;
  context.report(slashMissing(tag.name), tag.start);
  return false;
}

/** `figure` with no source is the generic component, whose body is the picture. */
export function isPicture(tag: Tag, options: ShortcodeOptions): boolean {
  if ((tag.name !== "image" && tag.name !== "figure") || siteTagOf(tag.name, options)) return false;
  return tag.args.length > 0 || tag.named.has("src");
}

export const closerOf = (tag: Tag): string => `[= /${tag.name} =]`;
