import type { Tag } from "./tags.ts";

/** Bounds the work for each tag, since an element may never end. */
const SEARCHED_LENGTH = 500;
const FENCE_OR_END = /\n[ \t]*(`{3}|~{3})|<(?:\/|!--|pre\b|script\b|style\b|textarea\b)/i;

/** Python-Markdown takes fences out before it looks for HTML, so one is code even in an element that is raw. */
export function opensWithFence(source: string, { end }: Tag): boolean {
  const content = source.slice(end, end + SEARCHED_LENGTH).replace(/^\s*<summary\b.*?<\/summary>/is, "");
  return FENCE_OR_END.exec(content)?.[1] !== undefined;
}
