import type { BlockRule, InlineRule, Problem, ReadContext } from "@marquetry/core";
import type { MdxOptions } from "../options.ts";
import { expressionEnd } from "../read/expression.ts";
import { isText, knownValue } from "../read/values/known-value.ts";
import { lineEndOf } from "../read/values/script.ts";
import { commentOf, outdent } from "./hidden.ts";
import { readsMdx } from "./reach.ts";

const NOT_RUN: Problem = {
  id: "expression-not-evaluated",
  message: "In MDX, braces hold code. It is never run, so it shows as text.",
  hint: "For a plain brace, write `\\{`. Otherwise write the value out.",
};

/** Braces without these are more likely prose than code. */
const CALL_OR_FUNCTION = /\w\(|=>/;

/** What the expression from `start` to `end` shows, or undefined if it would have to be run. */
export function shownText(start: number, end: number, context: ReadContext): string | undefined {
  const code = context.source.slice(start + 1, end - 1);
  // Empty braces hold nothing to run, and are nearly always meant as text.
  if (code.trim() === "") return `{${code}}`;
  const value = knownValue(code, context, start);
  if (value === null || typeof value === "boolean") return "";
  if (Array.isArray(value) && value.every(isText)) return value.join("");
  return isText(value) ? String(value) : undefined;
}

/** With its `end`, a site can find the code and run it. */
export function reportNotRun(start: number, end: number, context: ReadContext): void {
  context.report(NOT_RUN, end > start ? { start, end } : start);
}

export function inlineExpressions(options: MdxOptions): InlineRule {
  return {
    triggers: "{",
    read(start, context) {
      if (!readsMdx(context, options)) return undefined;
      const end = expressionEnd(context, start);
      const source = end > 0 && end <= context.end ? context.source.slice(start, end) : undefined;
      const comment = source && commentOf(source);
      if (comment) return { node: comment, end };
      const value = source && shownText(start, end, context);
      if (value !== undefined) return value === "" ? { end } : { node: { type: "text", value }, end };
      // Among every other notation, the braces may be one of theirs.
      if (options.byExtension) return undefined;
      reportNotRun(start, source ? end : start, context);
      const type = CALL_OR_FUNCTION.test(source ?? "") ? "inlineCode" : "text";
      return source ? { node: { type, value: source }, end } : undefined;
    },
  };
}

/** A comment on lines of its own, and code over several lines, in which nothing is Markdown. */
export function blockExpressions(options: MdxOptions): BlockRule {
  return {
    triggers: "{",
    open(line, context) {
      const isMdx = readsMdx(context, options);
      // MDX is often saved as `.md`, and a comment on lines of its own is no other notation's.
      const mayBeComment = options.byExtension && line.text.startsWith("{/*");
      const end = isMdx || mayBeComment ? expressionEnd(context, line.start) : -1;
      if (end < 0) return undefined;
      const source = outdent(context.source.slice(line.start, end), context.source, line.start);
      const rest = context.source.slice(end, lineEndOf(context.source, end)).trim();
      const hasLines = end > line.end;
      const comment = commentOf(source);
      if (comment) return hasLines || rest === "" ? { node: comment, end } : undefined;
      if (!isMdx || !hasLines || rest !== "") return undefined;

      const value = shownText(line.start, end, context)?.trim();
      if (value === "") return { end };
      if (value) return { node: { type: "paragraph", children: [{ type: "text", value }] }, end };
      reportNotRun(line.start, end, context);
      return { node: { type: "code", lang: "jsx", value: source }, end };
    },
  };
}
