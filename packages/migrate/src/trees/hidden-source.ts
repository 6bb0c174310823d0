import type { Node, Parent } from "@marquetry/core";

const IMPORTS = /^<!--\s*(?:import\s+(?!\s)(?:[\w\s{},*$]+\sfrom\s*)?["'][^"'\n]+["'];?\s*)+-->$/;

/**
 * What the source's tool kept out of its pages must stay out, so it becomes a comment that a build leaves out.
 * Imports have no use in a native site, and go.
 */
export function keepUnpublished(parent: Parent): void {
  (parent.children as Node[]) = parent.children.filter((node: Node) => {
    if ("children" in node) keepUnpublished(node);
    if (node.type !== "html" || !(node.data?.unpublished || node.data?.private)) return true;
    if (IMPORTS.test(node.value)) return false;
    node.value = node.value.replace(/^<!--(\s?)/, (_, space: string) => `<!---${space || " "}`);
    return true;
  });
}
