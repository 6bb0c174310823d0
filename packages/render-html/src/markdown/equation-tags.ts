import { type Root, walk } from "@marquetry/core";

const NUMBERED = /\\begin\{(?:equation|align|alignat|gather|multline)\}/;
/** Their rows are parts of one equation. */
const INNER = /\\begin\{(?!(?:align|alignat|gather)\*?\})([a-zA-Z]+\*?)\}.{0,9999}?\\end\{\1\}/gs;
const TAG = /\\tag\*?\s*\{((?:[^{}]|\{[^{}]*\})*)\}/;
const LABEL = /\\label\s*\{([^{}]*)\}/g;

/** The tag or number of each labelled equation on a page, by the id that Temml makes of the label. */
export function equationTags(tree: Root): Map<string, string> {
  const tags = new Map<string, string>();
  let count = 0;
  walk(tree, (node) => {
    if (node.type !== "math") return;
    const isNumbered = NUMBERED.test(node.value);
    const tex = node.value.replace(INNER, (inner) => inner.replaceAll("\\\\", " "));
    const rows = /\\begin\{(?:align|gather)/.test(tex) ? tex.split(/\\\\(?!\s*\\end)/) : [tex];
    for (const row of rows) {
      let tag = TAG.exec(row)?.[1]?.replace(/\\text\b|[{}$]/g, "");
      if (tag === undefined && isNumbered && !/\\no(?:tag|number)\b/.test(row)) tag = String(++count);
      if (tag === undefined) continue;
      for (const [, label = ""] of row.matchAll(LABEL)) tags.set(label.replace(/[^\w-]/g, ""), tag);
    }
  });
  return tags;
}
