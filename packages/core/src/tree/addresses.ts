import type { Node } from "./nodes.ts";
import { walk } from "./walk.ts";

/** Changes the addresses of a page's links, images and components. `file` is that of an included page. */
export function rewriteAddresses(tree: Node, rewrite: (address: string, file?: string) => string): void {
  walk(tree, (node, _parent, file) => {
    if (node.type === "link" || node.type === "image") node.url = rewrite(node.url, file);
    else if (typeof node.props?.href === "string") node.props.href = rewrite(node.props.href, file);
  });
}
