import { type Node, type Paragraph, textOf, walk } from "@marquetry/core";
import type { Target } from "../target/target.ts";
import { escapeDirectives } from "./escaping.ts";

/**
 * Whether a node's source may stay if the target reads it the same. Our readers are lenient, so notation, and
 * prose that the real tool would take for notation, always go through a writer, which is strict.
 */
export function isPlainMarkdown(root: Node, target: Target): boolean {
  if (target.isSourceDialect) return true;
  let isPlain = true;
  walk(root, (node) => {
    isPlain &&= !needsWriter(node, target);
    return isPlain ? undefined : "skip";
  });
  return isPlain;
}

/** Every tool with attribute lists puts them in the same place on these. */
const TAKE_ATTRIBUTES_ALIKE = new Set(["heading", "paragraph", "link", "image", "emphasis", "strong"]);

function needsWriter(node: Node, target: Target): boolean {
  // Its source is some tool's own tag, such as `<Link>`.
  if (node.data?.derived === "tag") return true;
  if (node.props && !TAKE_ATTRIBUTES_ALIKE.has(node.type)) return true;
  if (target.style.mdx && "children" in node && resemblesDirective(node.children)) return true;
  switch (node.type) {
    case "component":
    case "inlineComponent":
    case "code":
      return true;
    case "list":
    case "listItem":
    case "blockquote":
      return target.style.blankLines === true;
    case "paragraph":
      return target.style.mdx === true && hasTagsOverLines(node);
    case "table":
      return target.dialect.markdown.pipesInCode === true && textOf(node).includes("|");
    case "text":
      return target.escapes.some((pattern) => node.value.search(pattern) >= 0);
    case "image":
      return target.escapes.some((pattern) => node.alt.search(pattern) >= 0);
    case "link":
      return target.style.mdx === true && node.data?.autolink === "angle";
    case "heading":
      // Tools differ in how they take an id with a dot.
      if (String(node.props?.id).includes(".")) return true;
      return target.style.mdx === true && (node.props !== undefined || /:[\p{L}\p{N}]/u.test(textOf(node)));
    case "html":
      return target.html(node, true) !== node.value;
    case "inlineCode":
      return target.literal(node.value) !== node.value;
    case "footnoteDefinition":
    case "footnoteReference":
      return !target.hasFootnotes;
    default:
      return false;
  }
}

function hasTagsOverLines({ children }: Paragraph): boolean {
  const endsLine = (node: Node): boolean => node.type === "break" || textOf(node).includes("\n");
  return children.some(({ type }) => type === "html") && children.some(endsLine);
}

function resemblesDirective(nodes: Node[]): boolean {
  return nodes.some(
    (node, index) => node.type === "text" && escapeDirectives(node.value, nodes[index + 1]) !== node.value,
  );
}
