import type { InlineRule } from "@marquetry/core";
import type { JsxOptions } from "../options.ts";
import { inlineComponentOf } from "./request.ts";
import { hasBody, isComponentTag } from "./role.ts";
import { readTag } from "./tag.ts";

export function inlineTags(options: JsxOptions): InlineRule {
  return {
    triggers: "<",
    read(start, context) {
      const tag = readTag(context, start);
      if (!tag || !isComponentTag(tag, context, options, false)) return undefined;
      const { name, end } = tag;
      if (tag.kind === "close") return { end, close: `jsx:${name}` };
      const node = inlineComponentOf(tag, context);
      return hasBody(tag, context) ? { end, node, open: `jsx:${name}`, closer: `</${name}>` } : { end, node };
    },
  };
}
