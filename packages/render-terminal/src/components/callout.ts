import type { CalloutKind } from "@marquetry/core";
import { CALLOUT_NAMES, capitalised } from "@marquetry/core/kit";
import { box } from "../layout/box.ts";
import { type Color, joined, span } from "../text/spans.ts";
import { type BlockDrawing, bodyContent, titleSpans } from "./parts.ts";

/** Lantern's. It has no `caution` of its own, so that one is red as on GitHub. */
const LOOKS: Record<CalloutKind, { color: Color; icon: string }> = {
  note: { color: "blue", icon: "ⓘ" },
  info: { color: "cyan", icon: "ⓘ" },
  tip: { color: "purple", icon: "💡" },
  important: { color: "purple", icon: "❗" },
  warning: { color: "yellow", icon: "⚠" },
  caution: { color: "red", icon: "⚠" },
  danger: { color: "red", icon: "⛔" },
  success: { color: "green", icon: "✓" },
  question: { color: "cyan", icon: "?" },
  example: { color: "green", icon: "▸" },
  quote: { color: "cyan", icon: "“" },
  abstract: { color: "blue", icon: "§" },
  todo: { color: "cyan", icon: "☐" },
  bug: { color: "red", icon: "🐛" },
  failure: { color: "red", icon: "✗" },
};

export const drawCallout: BlockDrawing = (node, width, page) => {
  const given = String(node.props.kind);
  const kind = Object.hasOwn(LOOKS, given) ? (given as CalloutKind) : "note";
  const { color, icon } = LOOKS[kind];
  const style = { color, bold: true };
  const label = capitalised(CALLOUT_NAMES.get(node.data?.labelKind ?? "") ?? kind);
  const title = node.props.untitled
    ? titleSpans(node, page, "", style)
    : joined([[span(icon, { color })], titleSpans(node, page, label, style)]);
  return box({ title, border: { color } }, width, bodyContent(node, page));
};
