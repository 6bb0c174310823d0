import { createMarquetry, walk } from "@marquetry/core";
import { preset } from "@marquetry/preset";

export const mq = createMarquetry([preset()]);
export const TARGETS = [...mq.registry.dialects.keys()].filter((name) => name !== "json");

export function convert(text, from, to, options = {}) {
  const document = mq.parse(text, { dialect: from, inlinePositions: true, ...options });
  return mq.render(document, "markdown", { dialect: to, readFile: options.readFile });
}

const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** The words and code blocks of `original` that `read` lacks, unless a warning names the block's line. */
export function missingFrom(read, original, diagnostics) {
  const everything = [JSON.stringify(read.frontmatter)];
  const code = new Set();
  walk(read.tree, (node) => {
    everything.push(node.value ?? node.alt ?? "", ...Object.values(node.props ?? {}).map(String));
    if (node.type === "code") code.add(node.value);
  });
  const text = everything.join(" ");
  const words = new Set(wordsOf(text));
  const missing = [];
  walk(original.tree, (node) => {
    if (node.type === "code" && !code.has(node.value)) {
      const isNamed = diagnostics.some(
        ({ line, message }) => line === (node.position?.start.line ?? 1) && message.includes("code"),
      );
      if (!isNamed) missing.push(`code: ${node.value}`);
    }
    if (node.type !== "text" && node.type !== "inlineCode") return;
    missing.push(...wordsOf(node.value).filter((word) => !words.has(word) && !text.includes(word)));
  });
  return missing;
}
