import type { BlockContext, InlineRule, Line, ReadContext } from "@marquetry/core";
import { htmlTagNames } from "html-tag-names";
import { mathmlTagNames } from "mathml-tag-names";
import { svgTagNames } from "svg-tag-names";

/** Elements that are left open in ordinary HTML, or that may be closed in a later paragraph. */
export const ELEMENTS = new Set(
  [...htmlTagNames, ...svgTagNames, ...mathmlTagNames].map((name) => name.toLowerCase()),
);
const BARE_TAG = /<([A-Za-z][A-Za-z\d-]*)(?: [\w-]+){0,5}>/y;

/** The `<word>` at `start`, if it is no element and nothing closes it. A browser would hide it. */
function placeholderAt(context: ReadContext, start: number): string | undefined {
  BARE_TAG.lastIndex = start;
  const [tag, name = ""] = BARE_TAG.exec(context.source) ?? [];
  if (tag === undefined || ELEMENTS.has(name.toLowerCase())) return undefined;
  const closed = context.memory("vitepress:closed", () => ({ source: "", names: new Set<string>() }));
  if (closed.source !== context.source) {
    closed.source = context.source;
    for (const [, closer = ""] of closed.source.matchAll(/<\/([\w-]+)/g)) closed.names.add(closer);
  }
  return closed.names.has(name) ? undefined : tag;
}

export function isPlaceholderLine(line: Line, context: BlockContext): boolean {
  return placeholderAt(context, line.start) !== undefined;
}

export const inlinePlaceholders: InlineRule = {
  triggers: "<",
  read(start, context) {
    const tag = placeholderAt(context, start);
    if (tag === undefined) return undefined;
    const problem = {
      id: "tag-placeholder",
      message: `\`${tag}\` is never closed, so it shows as text. VitePress itself would stop at it.`,
      hint: `Put it in backticks, or write \`&lt;${tag.slice(1)}\`.`,
    };
    context.report(problem, start);
    return { end: start + tag.length, node: { type: "text", value: tag } };
  },
};
