import type { BlockContext, Line } from "@marquetry/core";
import { codeSpanEnd } from "@marquetry/core/kit";
import type { Tag } from "./tag.ts";

/** The first closing tag in a line that the line did not open, and that `isOpen` says a block is waiting for. */
export function findTrailingCloser(
  line: Line,
  context: BlockContext,
  read: (context: BlockContext, start: number) => Tag | undefined,
  isOpen: (tag: Tag) => boolean,
): number | undefined {
  const { text } = line;
  if (!text.includes("</")) return undefined;
  const opened = new Map<string, number>();
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "`") at = codeSpanEnd(text, at) - 1;
    if (text[at] !== "<" || text[at - 1] === "\\") continue;
    const tag = read(context, line.start + at);
    if (!tag) continue;
    const count = opened.get(tag.name) ?? 0;
    if (tag.kind === "close" && count === 0 && isOpen(tag)) return tag.start;
    if (tag.kind !== "self-closing")
      opened.set(tag.name, Math.max(0, count + (tag.kind === "open" ? 1 : -1)));
    at = tag.end - line.start - 1;
  }
  return undefined;
}
