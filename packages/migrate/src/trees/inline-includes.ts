import { type Component, isComponent, type Node, type Parent, type Root, walk } from "@marquetry/core";

const CODE_PROPS = ["include", "includeLines", "includeRegion"];

export function inlineIncludes(parent: Parent, files: Set<string>): void {
  (parent.children as Node[]) = parent.children.flatMap((node: Node): Node[] => {
    if ("children" in node) inlineIncludes(node, files);
    if (!isComponent(node, "include") || !files.has(node.data?.file ?? "")) return [node];
    for (const child of node.children) forgetPlaces(child, node);
    return node.children;
  });
}

export function inlineCode(tree: Root): void {
  walk(tree, (node) => {
    if (node.type !== "code" || node.value === "") return;
    for (const key of CODE_PROPS) delete node.props?.[key];
  });
}

/** Its positions are in another file, whose text the converter must not look for in the page. */
function forgetPlaces(child: Node, include: Component): void {
  walk(child, (node) => {
    node.position = undefined;
    node.data = { ...node.data, writtenIn: node.data?.writtenIn ?? include.data?.file };
  });
}

/** The files of the includes that a plugin drew, such as a description from a spec. No author wrote them as files. */
export function drawnIncludes(tree: Root): Set<string> {
  const files = new Set<string>();
  walk(tree, (node) => {
    if (isComponent(node, "include") && node.data?.file && !node.position) files.add(node.data.file);
  });
  return files;
}
