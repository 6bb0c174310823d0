import { type BlockContext, type BlockRule, codeSpanEnd, type Line } from "@marquetry/core";
import type { JsxOptions } from "../options.ts";
import { requestOf } from "./request.ts";
import { hasBody, isComponentTag } from "./role.ts";
import { isClosedLater, readTag, type Tag } from "./tag.ts";

export function blockTags(options: JsxOptions): BlockRule {
  const componentAt = (line: Line, context: BlockContext): Tag | undefined => {
    const tag = readTag(context, line.start);
    return tag && isComponentTag(tag, context, options, true) ? tag : undefined;
  };
  return {
    triggers: "<",
    open(line, context) {
      const tag = componentAt(line, context);
      if (!tag) reportMalformed(line, context);
      if (!tag || tag.kind === "close" || !standsAsBlock(tag, context)) return undefined;
      const node = context.component(requestOf(tag, context));
      if (!hasBody(tag, context)) return { node, end: tag.end };
      return {
        node,
        end: tag.end,
        body: { kind: "fenced", key: tag.name, closer: `</${tag.name}>`, dedent: true },
      };
    },
    startsText: (line, context) => componentAt(line, context) !== undefined,
    close(line, context) {
      const tag = line.text[1] === "/" ? componentAt(line, context) : undefined;
      return tag && { end: tag.end, matches: (key) => key === tag.name };
    },
    trailingCloser,
  };
}

function reportMalformed(line: Line, context: BlockContext): void {
  const name = /^<([A-Z][a-z]\w*)\s/.exec(line.text)?.[1];
  if (name === undefined || !context.definition(name) || readTag(context, line.start)) return;
  if (!line.text.includes("=") && !isClosedLater(context, name, line.start)) return;
  const message = `This <${name}> tag cannot be read, so it shows as text.`;
  const hint = "Close every quote and brace in it, and end it with `>`.";
  context.report({ id: "props-malformed", message, hint }, line.start);
}

/** A known component says so itself. An unknown one is a block unless text follows it on its line. */
function standsAsBlock(tag: Tag, context: BlockContext): boolean {
  const definition = context.definition(tag.name);
  if (definition && !definition.inline) return true;
  const lineEnd = context.source.indexOf("\n", tag.end);
  const rest = context.source.slice(tag.end, lineEnd < 0 ? undefined : lineEnd).trim();
  if (definition) return rest === "" && hasBody(tag, context);
  if (tag.kind === "self-closing") return rest === "" || /^<\/?[A-Z]/.test(rest);
  const closer = `</${tag.name}>`;
  const closerAt = rest.indexOf(closer);
  return closerAt < 0 || closerAt + closer.length === rest.length;
}

function trailingCloser(line: Line, context: BlockContext): number | undefined {
  const { text } = line;
  if (!text.includes("</")) return undefined;
  const opened = new Map<string, number>();
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "`") at = codeSpanEnd(text, at) - 1;
    if (text[at] !== "<" || text[at - 1] === "\\") continue;
    const tag = readTag(context, line.start + at);
    if (!tag) continue;
    const count = opened.get(tag.name) ?? 0;
    if (tag.kind === "close" && count === 0 && isOpen(tag, context)) return tag.start;
    if (tag.kind !== "self-closing")
      opened.set(tag.name, Math.max(0, count + (tag.kind === "open" ? 1 : -1)));
    at = tag.end - line.start - 1;
  }
  return undefined;
}

/** Otherwise the closer belongs to an inline component that was opened on an earlier line. */
function isOpen(tag: Tag, context: BlockContext): boolean {
  const name = context.definition(tag.name)?.name ?? tag.name;
  return context.ancestors.some((node) => node.type === "component" && node.name === name);
}
