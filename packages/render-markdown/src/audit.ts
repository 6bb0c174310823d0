import { type Document, type Node, walk } from "@marquetry/core";
import type { Conversion } from "./conversion.ts";
import { reportIncludesWrittenOut } from "./includes-written-out.ts";
import { PART_SIZE, readInParts } from "./target/read-in-parts.ts";
import { wordsOf } from "./words.ts";

interface Content {
  text: string;
  words: Set<string>;
  code: Set<string>;
}

/**
 * Each piece was checked alone. This reads the whole result once more, and names any text or code block
 * that did not come through, so that a fault in a writer is never a silent one.
 */
export function audit(output: string, conversion: Conversion): void {
  const { document, target, options } = conversion;
  // Parts take far less memory, but only the whole can say that something is missing.
  const isLong = output.length > PART_SIZE && !document.includes?.length;
  if (
    isLong &&
    changesIn(document, contentOf(readInParts(output, target, options.onPause)), false).length === 0
  )
    return;

  const read = target.readPage(output);
  if (!options.inlineIncludes) reportIncludesWrittenOut(read, conversion);
  const staysIncluded = !options.readFile && read.includes !== undefined && read.includes.length > 0;
  for (const [node, what] of changesIn(document, contentOf([read]), staysIncluded)) {
    const message = `In ${target.dialect.name}, ${what}.`;
    const hint = "Compare this place in the result with its source.";
    conversion.report({ id: "conversion-changed", message, hint }, node);
  }
}

function changesIn(
  { tree }: Document,
  { text, words, code }: Content,
  staysIncluded: boolean,
): [Node, string][] {
  const changes: [Node, string][] = [];
  let block: Node = tree;
  walk(tree, (node, _parent, file) => {
    if (staysIncluded && (file !== undefined || node.props?.include !== undefined)) return "skip";
    if (node.position) block = node;
    if (node.type === "code" && !code.has(node.value))
      changes.push([node, "this code block is not read back exactly"]);
    if (node.type !== "text" && node.type !== "inlineCode") return undefined;
    // Where markup went, the words on either side of it may now be one.
    const missing = wordsOf(node.value).find((word) => !words.has(word) && !text.includes(word));
    if (missing !== undefined) changes.push([block, `the word "${missing}" is not read back as text`]);
    return undefined;
  });
  return changes;
}

function contentOf(parts: Iterable<Document>): Content {
  const texts: string[] = [];
  const words = new Set<string>();
  const code = new Set<string>();
  for (const { tree, frontmatter } of parts) {
    const values: string[] = [];
    walk(tree, (node) => {
      if (node.type === "code") code.add(node.value);
      if ("value" in node) values.push(node.value);
      if (node.type === "image") values.push(node.alt);
      if (node.props) values.push(...Object.values(node.props).map(String));
    });
    const text = values.join(" ");
    texts.push(text);
    for (const word of wordsOf(`${text} ${JSON.stringify(frontmatter)}`)) words.add(word);
  }
  return { text: texts.join(" "), words, code };
}
