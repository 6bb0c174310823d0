import type { InlineContext, InlineMatch, InlineRule } from "@marquetry/core";
import type { ShortcodeOptions } from "../options.ts";
import { imageOf, inlineNode, pictureProps } from "./nodes.ts";
import { deferred, malformed } from "./problems.ts";
import { closerOf, isKnown, isPicture, isShortcode, takesBody } from "./role.ts";
import { nameAt, readTag, type Tag } from "./tag.ts";

export function inlineTags(options: ShortcodeOptions): InlineRule {
  return {
    triggers: "[",
    read(start, context) {
      const sign = context.source[start + 1];
      if (sign !== "=" && sign !== "~") return undefined;
      const tag = readTag(context.source, start, sign);
      if (sign === "~") {
        if (tag && isDeferred(tag, options)) context.report(deferred(tag.name), start);
      } else if (!tag) {
        if (options.native || isNearMiss(start, context, options)) context.report(malformed, start);
      } else if (isShortcode(tag, context, options)) {
        return matchOf(tag, context, options);
      }
      return undefined;
    },
  };
}

function matchOf(tag: Tag, context: InlineContext, options: ShortcodeOptions): InlineMatch {
  const { end } = tag;
  const key = `shortcodes:${tag.name}`;
  if (tag.kind === "close") return { end, close: key };
  const hasBody = takesBody(tag, context, options);
  if (tag.name === "image" && isPicture(tag, options) && !hasBody && !tag.named.has("caption")) {
    const props = pictureProps(tag);
    return { end, node: { ...imageOf(tag, context), ...(Object.keys(props).length > 0 ? { props } : {}) } };
  }
  const node = inlineNode(tag, context, options);
  return hasBody ? { end, node, open: key, closer: closerOf(tag) } : { end, node };
}

/** A pair is reported once. Among prose, only its closer is unmistakable. */
function isDeferred({ kind }: Tag, options: ShortcodeOptions): boolean {
  return kind === "self-closing" || kind === (options.native ? "open" : "close");
}

function isNearMiss(start: number, context: InlineContext, options: ShortcodeOptions): boolean {
  const name = context.source[start + 2] === " " ? nameAt(context.source, start) : undefined;
  return name !== undefined && isKnown(name, context, options);
}
