import type { BlockContext, Line } from "@marquetry/core";
import { prefixLines } from "@marquetry/core/kit";

/** The columns by which Python-Markdown indents a body. */
export const BODY_INDENT = 4;

export interface NativeOptions {
  /** In a MkDocs page a marker always counts. Elsewhere it needs an indented body, or it is prose. */
  native?: boolean;
}

export function hasIndentedBody(marker: Line, context: BlockContext): boolean {
  for (let distance = 1; ; distance++) {
    const line = context.peek(distance);
    if (!line) return false;
    if (line.text !== "") return line.indent >= marker.indent + BODY_INDENT;
  }
}

/** The indented lines under a marker, as text without that indentation, and where they end. */
export function indentedLines(
  marker: Line,
  context: BlockContext,
  until: "blank" | "outdented",
): { text: string; end: number } {
  const rows: string[] = [];
  let { end } = marker;
  for (let distance = 1, line = context.peek(1); line; line = context.peek(++distance)) {
    const depth = line.indent - marker.indent - BODY_INDENT;
    if (line.text === "" ? until === "blank" : depth < 0) break;
    rows.push(line.text && " ".repeat(depth) + line.text);
    if (line.text !== "") end = line.end;
  }
  return { text: rows.join("\n").trimEnd(), end };
}

export function withIndentedBody(marker: string, body: string): string {
  return body === "" ? marker : `${marker}\n\n${prefixLines(body, " ".repeat(BODY_INDENT))}`;
}
