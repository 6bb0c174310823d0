import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";

const parser = unified().use(remarkParse).use(remarkGfm);
const flat = (node) => [node, ...(node.children ?? []).flatMap(flat)];

/** Every node that another parser of GitHub's Markdown finds. */
export const nodesOf = (text) => flat(parser.parse(text));

export const wordsOf = (text) =>
  nodesOf(text)
    .map((node) => (node.type === "html" ? "" : (node.value ?? "")))
    .join("")
    .replace(/[^\p{L}\d]/gu, "");
