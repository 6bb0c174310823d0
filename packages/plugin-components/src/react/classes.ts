import { type Root, walk } from "@marquetry/core";

const ATTRIBUTE = /\sclass=(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Record<string, string> = {
  "&amp;": "&",
  "&gt;": ">",
  "&lt;": "<",
  "&#x27;": "'",
  "&quot;": '"',
};

/** Every class that a page's nodes and raw HTML have. */
export function classesIn(tree: Root): Set<string> {
  const lists: string[] = [];
  walk(tree, (node) => {
    if (Array.isArray(node.props?.classes)) lists.push(node.props.classes.join(" "));
    if (node.type !== "html" || node.data?.mdx) return;
    for (const [, double, single = ""] of node.value.matchAll(ATTRIBUTE))
      lists.push((double ?? single).replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity));
  });
  return new Set(lists.join(" ").match(/\S+/g));
}
