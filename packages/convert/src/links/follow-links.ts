import { type Node, type Root, walk } from "@marquetry/core";
import { rewriteRawHtml } from "@marquetry/engine";
import type { Renames } from "./renames.ts";

const ADDRESS_PROPS = ["href", "src", "include"];
/** Text that ends in a page's extension, back to a quote or bracket. A link's label is passed over. */
const PAGE_PATH = /(?<=^|["'()<>[\]])[^\r\n"'()<>[\]]*\.(?:mdx?|mq|markdown)(?![\w\]])/gim;

/** Points a page's links, definitions, components, includes and raw HTML at the renamed files, in place. */
export function followLinks(
  tree: Root,
  page: string,
  renames: Renames,
  onFollow?: (node: Node, file: string, address: string) => void,
): void {
  rewriteAddresses(tree, page, (address, file, node) => {
    const followed = renames.follow(address, file);
    if (followed !== address) onFollow?.(node, file, followed);
    return followed;
  });
}

/** `file` is the one in which an address is written: the page, or one that it includes. */
export function rewriteAddresses(
  tree: Root,
  page: string,
  rewrite: (address: string, file: string, node: Node) => string,
): void {
  walk(tree, (node, _parent, file = page) => {
    const follow = (address: string): string => rewrite(address, file, node);
    if (node.type === "link" || node.type === "image" || node.type === "definition")
      node.url = follow(node.url);
    if (node.type === "html") node.value = rewriteRawHtml(node.value, { anchor() {}, address: follow });
    const { props = {} } = node;
    for (const key of ADDRESS_PROPS) {
      const value = props[key];
      if (typeof value === "string") props[key] = follow(value);
    }
  });
}

/**
 * A navigation file is Markdown, TOML or YAML, so its paths are found in the text.
 * They start in one of `folders`.
 */
export function followNavigation(text: string, folders: string[], renames: Renames): string {
  return text.replace(PAGE_PATH, (match) => {
    // A path may hold spaces, or follow a bullet or a key.
    for (const { index } of match.matchAll(/\S+/g)) {
      const path = match.slice(index);
      const followed = renames.followFrom(path, folders);
      if (followed !== path) return match.slice(0, index) + followed;
    }
    return match;
  });
}
