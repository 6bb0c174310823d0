import { type Html, isComponent, type Node, type Report, type Root, walk } from "@marquetry/core";

const NOT_RUN = {
  id: "vue-not-run",
  severity: "info",
  message: "This block belongs to the page's Vue program, so it is neither shown nor run.",
  hint: "Write out in the page whatever it would have filled in.",
} as const;

/** A comment matches too, so that a block inside one is passed over. */
const BLOCK = /<!--[\s\S]*?(?:-->|$)|<(script|style)\b((?:[^<>"]|"[^"]*")*)>[\s\S]*?(?:<\/\1\s*>|$)/gi;
const ONLY_VUE = /(?:^|\s)(?:setup|scoped|module|lang=["']?ts)\b/;
const REMOTE = /\bsrc=["']?(?:https?:)?\/\//;
const INLINE_PARENTS = /^(?:paragraph|heading|tableCell|emphasis|strong|link|inlineComponent)$/;

/**
 * Turns the page's `<script>` and `<style>` blocks into comments that are never published, and are still there
 * when the page is converted. `data.vue` has each as it was written.
 */
export function hideProgram(tree: Root, report: Report): void {
  walk(tree, (parent, _grandparent, file) => {
    if (!("children" in parent) || !parent.children.some(mayHoldBlock)) return;
    const isTop = parent === tree || isComponent(parent, "include");
    const from = isComponent(parent, "include") ? (parent.data?.file ?? file) : file;
    (parent.children as Node[]) = (parent.children as Node[]).flatMap((node): Node[] => {
      if (!mayHoldBlock(node)) return [node];
      if (INLINE_PARENTS.test(parent.type)) return [asText(node)];
      const parts = split(node, isTop);
      for (const part of parts) if (part.data?.vue) report(NOT_RUN, part, from);
      return parts;
    });
  });
}

function mayHoldBlock(node: Node): node is Html {
  return node.type === "html" && !node.data?.vue && /<(?:script|style)\b/i.test(node.value);
}

/** Within a line, `<script setup>` is being talked about. A browser would run all that follows it. */
function asText(node: Html): Node {
  return /^<script\b[^>]*\ssetup\b/i.test(node.value) ? { ...node, type: "text" } : node;
}

function split(node: Html, isTop: boolean): Html[] {
  const blocks: Html[] = [];
  const rest = node.value.replace(BLOCK, (written, tag?: string, attributes = "", at = 0) => {
    const opensNode = isTop && node.value.slice(0, at).trim() === "";
    if (!tag || REMOTE.test(attributes) || !(opensNode || ONLY_VUE.test(attributes))) return written;
    const value = `<!--\n${written.replace(/--(!?)>/g, "--$1&gt;")}\n-->`;
    blocks.push({ ...node, value, data: { unpublished: true, vue: written } });
    return "";
  });
  if (blocks.length === 0) return [node];
  return rest.trim() === "" ? blocks : [{ ...node, value: rest.trim() }, ...blocks];
}
