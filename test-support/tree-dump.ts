import type { Node } from "@marquetry/core";

const HOLDS_INLINE = new Set(["paragraph", "heading", "title", "tableCell"]);
const NOT_FIELDS = new Set(["type", "name", "children", "props", "data", "position", "value", "spread"]);

/**
 * What a tree means, one block a line, without positions or spelling notes. Components start with `@`:
 *
 *     @callout{kind=tip}
 *       title "Travel light"
 *       paragraph "One " strong("bag") @badge{variant=ok}("New")
 */
export function dumpTree(node: Node): string {
  const blocks = node.type === "root" ? node.children : [node];
  return blocks.flatMap(blockLines).join("\n");
}

function blockLines(node: Node): string[] {
  if ("value" in node) return [`${head(node)} ${JSON.stringify(node.value)}`];
  const children: Node[] = "children" in node ? node.children : [];
  if (HOLDS_INLINE.has(node.type)) return [[head(node), ...children.map(inline)].join(" ")];
  return [head(node), ...children.flatMap(blockLines).map((line) => `  ${line}`)];
}

function inline(node: Node): string {
  if (node.type === "text") return JSON.stringify(node.value);
  if ("value" in node) return `${head(node)}(${JSON.stringify(node.value)})`;
  const children: Node[] = "children" in node ? node.children : [];
  return children.length > 0 ? `${head(node)}(${children.map(inline).join(" ")})` : head(node);
}

/** A node's type, then its own fields unless they are null or false, then its props by name. */
function head(node: Node): string {
  const fields = Object.entries(node).filter(
    ([key, value]) => !NOT_FIELDS.has(key) && value !== null && value !== false,
  );
  const pairs = [...fields.sort(byKey), ...Object.entries(node.props ?? {}).sort(byKey)]
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${key}=${typeof value === "string" && /^[a-z][\w-]*$/i.test(value) ? value : JSON.stringify(value)}`,
    );
  if (node.type === "listItem" && node.checked === false) pairs.unshift("checked=false");
  const name = "name" in node ? `@${node.name}` : node.type;
  return pairs.length > 0 ? `${name}{${pairs.join(" ")}}` : name;
}

function byKey([a]: [string, unknown], [b]: [string, unknown]): number {
  return a < b ? -1 : 1;
}
