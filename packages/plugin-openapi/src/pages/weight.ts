import type { Node } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";

const TOKEN = /\w+|\S/g;
const JSON_TOKEN = /"(?:\\.|[^"\\])*"|\w+|\S/g;

const size = (text: string): number => Buffer.byteLength(escapeHtml(text));

/** No less than the bytes of a node's HTML. */
export function weightOf(node: Node): number {
  if (node.type === "text" || node.type === "html") return size(node.value);
  if (node.type === "math" || node.type === "inlineMath") return 500 + 200 * node.value.length;
  if (node.type === "code") {
    // Each token is in an element of its own.
    const tokens = node.value.match(node.lang === "json" ? JSON_TOKEN : TOKEN) ?? [];
    return 400 + size(node.value) + 42 * tokens.length;
  }
  const texts = [
    ...Object.values(node.props ?? {}),
    "url" in node && node.url,
    "value" in node && node.value,
  ];
  const children: Node[] = "children" in node ? node.children : [];
  const inner = children.reduce((sum, child) => sum + weightOf(child), 0);
  // A heading's words are also in its id, in its link and in the outline.
  if (node.type === "heading") return 300 + inner * 6;
  const frame = node.type === "component" ? 130 : 25;
  return texts.reduce((sum: number, text) => sum + (text ? 25 + size(String(text)) : 0), frame + inner);
}
