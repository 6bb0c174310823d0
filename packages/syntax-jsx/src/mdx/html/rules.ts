import type { BlockContext, BlockRule, InlineRule, Line, Opening } from "@marquetry/core";
import type { MdxOptions } from "../../options.ts";
import { isClosedLater, readHtmlTag, type Tag } from "../../read/tag.ts";
import { findTrailingCloser } from "../../read/trailing-closer.ts";
import { lineEndOf } from "../../read/values/script.ts";
import { outdent } from "../hidden.ts";
import { readsMdx } from "../reach.ts";
import { elementAround, fold, pageHead } from "./elements.ts";
import { htmlOf } from "./spelling.ts";
import { isEmptyElement, wholeElement } from "./whole-element.ts";

/** Elements that no paragraph can hold. Any other is a block only where its tag has the line to itself. */
const BLOCKS = new Set(
  `address article aside blockquote caption center col colgroup dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 head header hr iframe li main nav ol p pre script section style summary
  table tbody td textarea tfoot th thead tr ul video audio source picture`.split(/\s+/),
);

/** Two rules, since only some elements end a paragraph. */
export function blockElements(options: MdxOptions): BlockRule[] {
  return [true, false].map((interrupts): BlockRule => {
    const tagAt = (line: Line, context: BlockContext): Tag | undefined => {
      const tag = readsMdx(context, options) ? readHtmlTag(context, line.start) : undefined;
      return tag && BLOCKS.has(tag.name) === interrupts ? tag : undefined;
    };
    return {
      triggers: "<",
      interrupts,
      open(line, context) {
        const tag = tagAt(line, context);
        return tag && tag.kind !== "close" && standsAsBlock(tag, context) ? open(tag, context) : undefined;
      },
      close(line, context) {
        const tag = line.text[1] === "/" ? tagAt(line, context) : undefined;
        return tag && { end: tag.end, matches: (key) => key === tag.name, optional: true };
      },
      trailingCloser: (line, context) =>
        findTrailingCloser(line, context, readHtmlTag, ({ name }) =>
          context.ancestors.some((node) => node.data?.element === name),
        ),
    };
  });
}

function standsAsBlock(tag: Tag, context: BlockContext): boolean {
  const rest = context.source.slice(tag.end, lineEndOf(context.source, tag.end)).trim();
  // On a line that the tag of a block has begun, its closer may follow.
  return BLOCKS.has(tag.name) || rest === "" || (isEmptyElement(tag) && rest.startsWith("</"));
}

function open(tag: Tag, context: BlockContext): Opening | undefined {
  const piece = (html: string, end: number): Opening => ({
    node: { type: "html", value: outdent(html, context.source, tag.start) },
    end,
  });
  if (isEmptyElement(tag) || !isClosedLater(context, tag.name, tag.end))
    return piece(htmlOf(tag, context), tag.end);
  if (tag.name === "head") return pageHead(tag, context);
  const details = tag.name === "details" ? fold(tag, context) : undefined;
  if (details) return details;
  const whole = wholeElement(tag, context);
  return whole ? piece(whole.html, whole.end) : elementAround(tag, context);
}

export function inlineElements(options: MdxOptions): InlineRule {
  return {
    triggers: "<",
    read(start, context) {
      const tag = readsMdx(context, options) ? readHtmlTag(context, start) : undefined;
      if (!tag || tag.end > context.end) return undefined;
      const value = htmlOf(tag, context);
      // What is HTML already is core's to read.
      return value === context.source.slice(start, tag.end)
        ? undefined
        : { node: { type: "html", value }, end: tag.end };
    },
  };
}
