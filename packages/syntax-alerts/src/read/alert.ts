import type { BlockContext, BlockRule, Component, Problem } from "@marquetry/core";
import { CALLOUT_NAMES, nearest } from "@marquetry/core/kit";
import type { AlertOptions } from "../options.ts";
import { showsOnGitHub } from "./github.ts";
import { type Marker, readMarker } from "./marker.ts";

export function alertRule({
  strict = false,
  escaped = false,
  nested = false,
  unknownKinds = "quote",
}: AlertOptions): BlockRule {
  return {
    triggers: ">",
    open(line, context) {
      const marker = readMarker(line, escaped);
      if (!marker || (strict && !showsOnGitHub(marker, context, nested))) return undefined;
      if (!CALLOUT_NAMES.has(marker.kind.toLowerCase()) && unknownKinds === "quote") {
        context.report(unknownKind(marker.kind), marker.start);
        return undefined;
      }
      return { node: calloutOf(marker, context), body: { kind: "quoted" } };
    },
  };
}

function calloutOf(marker: Marker, context: BlockContext): Component {
  const kind = marker.kind.toLowerCase();
  const known = CALLOUT_NAMES.has(kind);
  const node = context.component({
    name: "callout",
    attributes: { kind: known ? kind : "note" },
    argument: marker.title,
  });
  if (marker.fold) node.props.fold = marker.fold;
  const classes = marker.metadata?.match(/[^\s|]+/g);
  if (classes) node.props.classes = [...classes];
  node.data = { ...node.data, kind: marker.kind };

  if (!known && !marker.title) {
    const start = marker.start + "[!".length;
    const position = context.position({ start, end: start + marker.kind.length });
    const value = kind.charAt(0).toUpperCase() + kind.slice(1).replaceAll("-", " ");
    node.children.unshift({ type: "title", position, children: [{ type: "text", value, position }] });
  }
  return node;
}

function unknownKind(kind: string): Problem {
  const guess = nearest(kind, CALLOUT_NAMES.keys());
  return {
    id: "alert-kind-unknown",
    message: `There is no alert kind "${kind}", so this is a plain quote.`,
    hint: guess
      ? `Did you mean [!${guess.toUpperCase()}]?`
      : `Use a kind such as NOTE, TIP or WARNING. A title may follow it: \`> [!NOTE] ${kind}\`.`,
  };
}
