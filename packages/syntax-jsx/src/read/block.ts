import type { BlockContext, BlockRule, Line } from "@marquetry/core";
import type { JsxOptions } from "../options.ts";
import { readCodeTag } from "./code-tags.ts";
import { componentOf } from "./request.ts";
import { hasBody, isComponentTag } from "./role.ts";
import { isClosedLater, readTag, type Tag } from "./tag.ts";
import { definitionOf } from "./tools/table.ts";
import { findTrailingCloser } from "./trailing-closer.ts";
import { isPartial } from "./values/modules.ts";
import { allowsMdx, scopeOf } from "./values/scope.ts";

export function blockTags(options: JsxOptions): BlockRule {
  const componentAt = (line: Line, context: BlockContext): Tag | undefined => {
    const tag = readTag(context, line.start);
    return tag && isComponentTag(tag, context, options, true) ? tag : undefined;
  };
  return {
    triggers: "<",
    open(line, context) {
      const tag = componentAt(line, context);
      if (!tag && allowsMdx(context, options)) reportMalformed(line, context);
      const code = tag && tag.kind !== "close" ? readCodeTag(tag, context) : undefined;
      if (code) return code;
      if (!tag || tag.kind === "close" || !standsAsBlock(tag, context)) return undefined;
      const node = componentOf(tag, context);
      if (options.untitledSteps && node.name === "steps") node.data = { ...node.data, untitled: true };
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
      // The closer of an imported file's tag is not this rule's.
      const optional = tag && isPartial(scopeOf(context).imports.get(tag.name)?.module ?? "");
      return tag && { end: tag.end, matches: (key) => key === tag.name, optional };
    },
    trailingCloser: (line, context) =>
      findTrailingCloser(line, context, readTag, (tag) => isOpen(tag, context)),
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
  const known = definitionOf(tag.name, context);
  const definition = known?.alsoInline ? undefined : known;
  if (definition && !definition.inline) return true;
  const lineEnd = context.source.indexOf("\n", tag.end);
  const rest = context.source.slice(tag.end, lineEnd < 0 ? undefined : lineEnd).trim();
  if (definition) return rest === "" && hasBody(tag, context);
  if (tag.kind === "self-closing") return rest === "" || /^<\/?[A-Z]/.test(rest);
  const closer = `</${tag.name}>`;
  const closerAt = rest.indexOf(closer);
  return closerAt < 0 || closerAt + closer.length === rest.length;
}

/** Otherwise the closer belongs to an inline component that was opened on an earlier line. */
function isOpen(tag: Tag, context: BlockContext): boolean {
  const name = definitionOf(tag.name, context)?.name ?? tag.name;
  return context.ancestors.some((node) => node.type === "component" && node.name === name);
}
