import type { BlockContext, BlockRule, Closer, Line, Opening } from "@marquetry/core";
import type { DirectivesOptions } from "../options.ts";
import { type Marker, readMarker } from "./marker.ts";

const CLOSER = /^(:{2,})[ \t]*$/;
/** Sourcey's children, which open with two colons and close with `::`. */
const CHILDREN = new Set(["tab", "card", "step"]);

export function blockDirectives(options: DirectivesOptions): BlockRule {
  return {
    triggers: ":",
    open(line, context) {
      const marker = line.text[1] === ":" ? readMarker(line) : undefined;
      if (!marker) return undefined;
      const isProse = marker.hasBareTitle || (!marker.isExplicit && !context.definition(marker.name));
      if (marker.colons === 2 && isProse && !marker.hasBrokenProps) return undefined;
      if (marker.hasBrokenProps) {
        const hint = 'Write them as `{key="value" flag}`, and close every quote and brace.';
        const message = `The props of "${marker.name}" cannot be read, so they show as its title.`;
        context.report({ id: "props-malformed", message, hint }, line.start);
      }
      for (const problem of marker.problems) context.report(problem, line.start);
      return opening(marker, line, context, options);
    },
    close(line, context) {
      const colons = CLOSER.exec(line.text)?.[1]?.length;
      if (colons === undefined) return nextChild(line, context);
      // A longer closer ends a shorter opener, unless an outer opener is exactly as long.
      const hasExact = colons === 2 || context.ancestors.some((node) => node.data?.colons === colons);
      return {
        matches: (key) => (hasExact ? Number(key) === colons : Number(key) > 2 && Number(key) <= colons),
        optional: colons === 2,
      };
    },
  };
}

/** A child of a group whose `::` was forgotten ends where its next sibling starts. */
function nextChild(line: Line, context: BlockContext): Closer | undefined {
  const index = context.ancestors.findLastIndex((node) => node.type === "component");
  const open = context.ancestors[index];
  if (open?.type !== "component" || open.data?.colons !== 2) return undefined;
  if (!context.ancestors[index - 1]?.data?.colons) return undefined;
  const marker = readMarker(line);
  const isSibling = marker?.colons === 2 && context.definition(marker.name)?.name === open.name;
  return isSibling ? { matches: (key) => key === "2", implied: true } : undefined;
}

function opening(marker: Marker, line: Line, context: BlockContext, options: DirectivesOptions): Opening {
  const { colons } = marker;
  // An author who indents markers does so to show nesting, not to write code.
  const next = context.peek(1);
  const dedent = line.indent > 0 || (next !== undefined && next.indent > 0 && next.text.startsWith("::"));
  const body = { kind: "fenced", key: String(colons), closer: ":".repeat(colons), dedent } as const;
  if (options.unwrap?.includes(marker.name) && colons > 2) return { body };
  const node = context.component(marker);
  if (colons === 2 && !hasChildBody(marker, context)) return { node };
  node.data = { colons };
  return { node, body };
}

/** With two colons, a body follows only if `::` is next, or the marker is one of Sourcey's children. */
function hasChildBody(marker: Marker, context: BlockContext): boolean {
  const definition = context.definition(marker.name);
  if (definition?.empty || definition?.inline) return false;
  if (definition && CHILDREN.has(definition.name) && !marker.argument) return true;
  if (context.ancestors.at(-1)?.data?.colons === 2) return false;
  for (let distance = 1; ; distance++) {
    const text = context.peek(distance)?.text;
    if (text === undefined || /^::(?!:)/.test(text)) return text?.trim() === "::";
  }
}
