import type { BlockContext } from "@marquetry/core";
import { GITHUB_KINDS } from "@marquetry/core/kit";
import type { Marker } from "./marker.ts";

/** Whether GitHub draws this quote as an alert: a bare marker of five kinds, with a body, and unless `nested` at the top level. */
export function showsOnGitHub(marker: Marker, context: BlockContext, nested: boolean): boolean {
  const bare = !marker.title && !marker.fold && marker.metadata === undefined;
  return (
    bare &&
    GITHUB_KINDS.includes(marker.kind.toLowerCase()) &&
    hasBody(context) &&
    (nested || (context.ancestors.length === 1 && !insideHtmlElement(context)))
  );
}

/** Lines that end a quote where any other text would lazily continue its paragraph. */
const BLOCK_START =
  /^(?:#{1,6}(?:\s|$)|```|~~~|(?:[-+*]|\d{1,9}[.)])(?:\s|$)|[-*_]{3,}\s*$|<(?:!--|\/?(?:div|details|table|p)\b))/;

function hasBody(context: BlockContext): boolean {
  for (let distance = 1; ; distance++) {
    const text = context.peek(distance)?.text.trim();
    if (!text) return false;
    if (!text.startsWith(">")) return distance === 1 && !BLOCK_START.test(text);
    if (text !== ">") return true;
  }
}

const WRAPPER_TAG = /<!--|-->|<(\/?)(?:details|div|section|blockquote|table|dl|ol|ul)(?=[\s>]|$)/gi;

/** Whether raw HTML above has opened an element and not yet closed it. Each block is looked at once. */
function insideHtmlElement(context: BlockContext): boolean {
  const state = context.memory("alerts:html", () => ({ seen: 0, depth: 0 }));
  const blocks = context.ancestors[0]?.children ?? [];
  for (; state.seen < blocks.length; state.seen++) {
    const block = blocks[state.seen];
    if (block?.type !== "html") continue;
    let inComment = false;
    for (const [tag, slash] of block.value.matchAll(WRAPPER_TAG)) {
      if (slash === undefined) inComment = tag === "<!--";
      else if (!inComment) state.depth = Math.max(0, state.depth + (slash ? -1 : 1));
    }
  }
  return state.depth > 0;
}
