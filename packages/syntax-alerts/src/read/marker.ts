import type { Label, Line } from "@marquetry/core";

/** The first line of an alert: `> [!kind|metadata]- Title`. */
export interface Marker {
  kind: string;
  /** The offset of its `[`. */
  start: number;
  /** Obsidian's words after a `|`, which themes select on. */
  metadata?: string;
  fold?: "open" | "closed";
  title?: Label;
}

// More than four spaces after `>` start indented code. `(`, `[` or `:` after the bracket make it a link.
const MARKER = /^>[ \t]{0,4}\\?\[\\?!([\p{L}\p{N}_-]+)(?:\|([^\]]*))?\\?\](?![([:])([+-]?)/u;

export function readMarker(line: Line, mayBeEscaped: boolean): Marker | undefined {
  const match = MARKER.exec(line.text);
  if (!match) return undefined;
  const [whole, kind = "", metadata, sign] = match;
  if (!mayBeEscaped && /^[^|]*\\/.test(whole)) return undefined;
  const marker: Marker = { kind, start: line.start + whole.indexOf("["), metadata };
  if (sign) marker.fold = sign === "+" ? "open" : "closed";

  const rest = line.text.slice(whole.length).trimStart();
  const text = rest.trimEnd();
  // A lone backslash is the hard break that keeps formatters from joining the lines.
  if (text && text !== "\\") marker.title = { text, start: line.start + line.text.length - rest.length };
  return marker;
}
