import { type Node, walk } from "@marquetry/core";
import type { HtmlContext } from "@marquetry/render-html";

/** Points the links in a tree that was parsed while drawing to where their targets are in the site. */
export function resolveAddresses(tree: Node, html: HtmlContext): void {
  walk(tree, (node) => {
    if (node.type === "link" || node.type === "image") node.url = html.resolve(node.url);
    else if (typeof node.props?.href === "string") node.props.href = html.resolve(node.props.href);
  });
}
