import { type Document, type Node, walk } from "@marquetry/core";
import type { Conversion } from "./conversion.ts";

const nameOf = (path: unknown): string => String(path).replace(/^.*\//, "");

/**
 * Some includes leave no node, such as one in the middle of a line: the reader puts their text in their place.
 * No writer sees them, so they are found here, as files that the page read and its result does not.
 */
export function reportIncludesWrittenOut(result: Document, conversion: Conversion): void {
  const { tree, includes = [], source = "" } = conversion.document;
  const accountedFor = new Set((result.includes ?? []).map(nameOf));
  walk(tree, (node) => {
    const isInclude = node.type === "component" && node.name === "include";
    const path = isInclude ? node.props.src : node.props?.include;
    if (path !== undefined) accountedFor.add(nameOf(path));
  });
  for (const name of new Set(includes.map(nameOf))) {
    const offset = accountedFor.has(name) ? -1 : source.indexOf(name);
    if (offset >= 0)
      conversion.lose(blockAt(tree, offset), `this include of ${name}`, "it is written out in place");
  }
}

function blockAt(tree: Node, offset: number): Node {
  let innermost = tree;
  walk(tree, (node, _parent, file) => {
    const { position } = node;
    if (file !== undefined || !position || position.start.offset > offset || position.end.offset <= offset)
      return "skip";
    innermost = node;
    return undefined;
  });
  return innermost;
}
