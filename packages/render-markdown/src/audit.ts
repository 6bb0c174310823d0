import { type Node, type Root, walk } from "@marquetry/core";
import type { Conversion } from "./conversion.ts";
import { reportIncludesWrittenOut } from "./includes-written-out.ts";
import { wordsOf } from "./words.ts";

/**
 * Each piece was checked alone. This reads the whole result once more, and names any text or code block
 * that did not come through, so that a fault in a writer is never a silent one.
 */
export function audit(output: string, conversion: Conversion): void {
  const { document, target, options } = conversion;
  const read = target.readPage(output);
  if (!options.inlineIncludes) reportIncludesWrittenOut(read, conversion);
  const { text, code } = contentOf(read.tree);
  const words = new Set(wordsOf(`${text} ${JSON.stringify(read.frontmatter)}`));
  const staysIncluded = !options.readFile && read.includes !== undefined && read.includes.length > 0;
  const report = (node: Node, what: string): void => {
    const message = `In ${target.dialect.name}, ${what}.`;
    conversion.report(
      { id: "conversion-changed", message, hint: "Compare this place in the result with its source." },
      node,
    );
  };

  let block: Node = document.tree;
  walk(document.tree, (node, _parent, file) => {
    if (staysIncluded && (file !== undefined || node.props?.include !== undefined)) return "skip";
    if (node.position) block = node;
    if (node.type === "code" && !code.has(node.value))
      report(node, "this code block is not read back exactly");
    if (node.type !== "text" && node.type !== "inlineCode") return undefined;
    // Where markup went, the words on either side of it may now be one.
    const missing = wordsOf(node.value).find((word) => !words.has(word) && !text.includes(word));
    if (missing !== undefined) report(block, `the word "${missing}" is not read back as text`);
    return undefined;
  });
}

function contentOf(tree: Root): { text: string; code: Set<string> } {
  const parts: string[] = [];
  const code = new Set<string>();
  walk(tree, (node) => {
    if (node.type === "code") code.add(node.value);
    if ("value" in node) parts.push(node.value);
    if (node.type === "image") parts.push(node.alt);
    if (node.props) parts.push(...Object.values(node.props).map(String));
  });
  return { text: parts.join(" "), code };
}
