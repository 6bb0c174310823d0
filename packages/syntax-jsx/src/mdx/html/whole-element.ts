import type { ReadContext } from "@marquetry/core";
import { VOID_ELEMENTS } from "@marquetry/core/kit";
import { expressionEnd } from "../../read/expression.ts";
import { readHtmlTag, type Tag } from "../../read/tag.ts";
import { reportNotRun, shownText } from "../expressions.ts";
import { commentOf } from "../hidden.ts";
import { htmlOf } from "./spelling.ts";

/** Elements whose text is never Markdown. */
const VERBATIM = new Set(["pre", "svg", "math", "script", "style", "textarea"]);
/** Of those, the ones whose text is not HTML either. */
const RAW_TEXT_ELEMENTS = new Set(["script", "style"]);
const MARKDOWN = /[*`[\\~$|]|\b_|:\/\/|<[A-Z]|:\w+:|(?:^|\n)[ \t]*(?:[-+#>]|\d+[.)] |:::)|\n[ \t]*\n/;
/** How far an element that may hold Markdown is followed, to stay linear. */
const REACH = 8192;

/** An element with no Markdown in it, as one piece of HTML. */
export function wholeElement(opener: Tag, context: ReadContext): { html: string; end: number } | undefined {
  if (RAW_TEXT_ELEMENTS.has(opener.name)) return rawText(opener, context);
  const { source } = context;
  const isVerbatim = VERBATIM.has(opener.name);
  const limit = isVerbatim ? source.length : Math.min(source.length, opener.end + REACH);
  const pieces: (() => string)[] = [() => htmlOf(opener, context)];
  let depth = 1;
  let textStart = opener.end;

  for (let at = opener.end; at < limit; at++) {
    const start = at;
    const tag = source[at] === "<" ? readHtmlTag(context, at) : undefined;
    const end = source[at] === "{" ? expressionEnd(context, at) : (tag?.end ?? -1);
    if (end < 0) continue;
    const text = source.slice(textStart, at);
    if (!isVerbatim && MARKDOWN.test(text)) return undefined;
    // Put off until the element is known to be whole, since reading may report.
    pieces.push(() => text + (tag ? htmlOf(tag, context) : expressionHtml(start, end, context)));
    if (tag?.name === opener.name && tag.kind !== "self-closing") depth += tag.kind === "open" ? 1 : -1;
    if (depth === 0) return { html: pieces.map((piece) => piece()).join(""), end };
    textStart = end;
    at = end - 1;
  }
  return undefined;
}

export function isEmptyElement(tag: Tag): boolean {
  return tag.kind === "self-closing" || VOID_ELEMENTS.has(tag.name);
}

function expressionHtml(start: number, end: number, context: ReadContext): string {
  const source = context.source.slice(start, end);
  const comment = commentOf(source);
  // Safe mode shows HTML as text, but leaves out and reports a comment that opens with three dashes.
  if (comment) return context.safe ? "<!--- -->" : comment.value;
  const text = shownText(start, end, context);
  if (text === undefined) reportNotRun(start, end, context);
  return (text ?? source).replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** JSX wraps a script or a style sheet in a string, since its braces would be expressions. */
function rawText(opener: Tag, context: ReadContext): { html: string; end: number } | undefined {
  const closer = `</${opener.name}>`;
  const closerAt = context.source.indexOf(closer, opener.end);
  if (closerAt < 0) return undefined;
  const body = context.source.slice(opener.end, closerAt);
  const start = opener.end + body.search(/\S|$/);
  const isWrapped = /^\{\s*["'`]/.test(body.trim());
  const text = isWrapped ? shownText(start, start + body.trim().length, context) : undefined;
  return { html: htmlOf(opener, context) + (text ?? body) + closer, end: closerAt + closer.length };
}
