import type { Node, Root } from "./nodes.ts";
import { VOID_ELEMENTS } from "./void-elements.ts";
import { walk } from "./walk.ts";

/** A comment or a tag in raw HTML. */
export interface HtmlToken {
  start: number;
  end: number;
  /** Empty for a comment or declaration. */
  name: string;
  kind: "comment" | "open" | "close" | "empty";
  /** A comment's text, or all that stands between a tag's name and its end. */
  inside: string;
}

const TOKEN =
  /<!--([\s\S]*?)(?:-->|$)|<([!?][^<>]*)>|<(\/?)([A-Za-z][\w:.-]*)((?:"[^"]*"|'[^']*'|[^<>"'])*)>/g;
/** The elements whose content is not HTML. */
export const RAW_TEXT_ELEMENTS = new Set(["script", "style", "textarea"]);

/** Elements whose end tag authors leave out, as HTML lets them. */
const OFTEN_OPEN = new Set("p li dt dd tr td th thead tbody option a div".split(" "));

/** Whether a start tag that has no partner is prose, as in `List<Item>`, rather than an element left open. */
export function isPlaceholderTag({ name, inside }: HtmlToken): boolean {
  return !OFTEN_OPEN.has(name.toLowerCase()) && !inside.includes("=");
}

/** The tags and comments of raw HTML, in order. */
export function htmlTokens(html: string): HtmlToken[] {
  const tokens: HtmlToken[] = [];
  let rawText: string | undefined;
  for (const match of html.matchAll(TOKEN)) {
    const [whole, comment, declaration, slash, name = "", attributes = ""] = match;
    const lower = name.toLowerCase();
    if (rawText && !(slash && lower === rawText)) continue;
    const isEmpty = VOID_ELEMENTS.has(lower) || /(?:^|[\s"'])\/$/.test(attributes);
    let kind: HtmlToken["kind"] = isEmpty ? "empty" : "open";
    if (slash) kind = "close";
    if (name === "") kind = "comment";
    rawText = kind === "open" && RAW_TEXT_ELEMENTS.has(lower) ? lower : undefined;
    const inside = comment ?? declaration ?? attributes;
    tokens.push({ start: match.index, end: match.index + whole.length, name, kind, inside });
  }
  return tokens;
}

/** For each raw HTML node, where its tags start that have no partner in the same parent, as JSX and Vue demand. */
export function unpairedTags(tree: Root): Map<Node, Set<number>> {
  const unpaired = new Map<Node, Set<number>>();
  const mark = ({ node, token }: { node: Node; token: HtmlToken }): void => {
    unpaired.set(node, (unpaired.get(node) ?? new Set<number>()).add(token.start));
  };
  walk(tree, (parent) => {
    if (!("children" in parent)) return;
    const open: { node: Node; token: HtmlToken }[] = [];
    for (const node of parent.children) {
      for (const token of node.type === "html" ? htmlTokens(node.value) : []) {
        if (token.kind === "open") open.push({ node, token });
        if (token.kind !== "close") continue;
        const partner = open.findLastIndex(
          (one) => one.token.name.toLowerCase() === token.name.toLowerCase(),
        );
        if (partner < 0) mark({ node, token });
        else open.splice(partner).slice(1).forEach(mark);
      }
    }
    open.forEach(mark);
  });
  return unpaired;
}
