import type { AnyComponent, Node } from "@marquetry/core";
import type { PageFile } from "../react/page-files.ts";
import { depthAdded } from "../single-file/markup.ts";

const NAMED = /^\s*<([\w.]+)\s(?:(?:[^<>"'{]|"[^"]*"|'[^']*'|\{[^{}]*\})*?\s)?slot=["']([^"']+)["']/;
const FRAGMENT = /<\/Fragment>|<Fragment\b[^<>]*>/g;

/**
 * The children of a component that a page has put in a named slot. The reader keeps neither `slot` nor the tags of
 * a `<Fragment>`, so they are found in the source: at the start of a child, or between two.
 */
export function namedSlots(use: AnyComponent, { textAt }: PageFile): Map<Node, string> {
  const names = new Map<Node, string>();
  let at = use.data?.markers?.open.end;
  let fragment: string | undefined;
  let element: { name: string; depth: number } | undefined;
  for (const child of use.children as Node[]) {
    if (!at || !child.position || child.type === "title") continue;
    const { start, end } = child.position;
    for (const [tag] of textAt({ start: at, end: start }).matchAll(FRAGMENT)) fragment = NAMED.exec(tag)?.[2];
    if (end.offset > at.offset) at = end;

    const own = NAMED.exec(textAt(child.position))?.[2];
    if (own && child.type === "html") element ??= { name: own, depth: 0 };
    const name = fragment ?? element?.name ?? own;
    if (name) names.set(child, name);
    if (element && child.type === "html") element.depth += depthAdded(child.value);
    if (element && element.depth <= 0) element = undefined;
  }
  return names;
}
