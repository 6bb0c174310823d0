import { type Document, type Node, walk } from "@marquetry/core";
import type { Conversion } from "./conversion.ts";

const nameOf = (path: unknown): string => String(path).replace(/^.*\//, "");
/** A page that is converted along with this one may get another extension, and is still the same file. */
const identityOf = (path: unknown): string => nameOf(path).replace(/\.(?:mdx?|mq|markdown)$/i, ".md");

const HINT = "Later changes to that file will not reach this page. Check the result.";

/**
 * Some includes leave no node, such as one in the middle of a line: the reader puts their text in their place.
 * No writer sees them, so they are found here, as files that the page read and its result does not.
 */
export function reportIncludesWrittenOut(result: Document, conversion: Conversion): void {
  const { tree, includes = [], source = "" } = conversion.document;
  const accountedFor = new Set((result.includes ?? []).map(identityOf));
  walk(tree, (node) => {
    const isInclude = node.type === "component" && node.name === "include";
    const path = isInclude ? node.props.src : node.props?.include;
    if (path !== undefined) accountedFor.add(identityOf(path));
  });
  for (const name of new Set(includes.map(nameOf))) {
    const offset = accountedFor.has(identityOf(name)) ? -1 : source.indexOf(name);
    if (offset >= 0)
      conversion.lose(blockAt(tree, offset), `this include of ${name}`, "it is written out in place", HINT);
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
