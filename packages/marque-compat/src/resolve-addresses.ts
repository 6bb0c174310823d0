import type { Node } from "@marquetry/core";
import { rewriteAddresses } from "@marquetry/core/kit";
import type { HtmlContext } from "@marquetry/render-html";

/** Points the links in a tree that was parsed while drawing to where their targets are in the site. */
export function resolveAddresses(tree: Node, html: HtmlContext): void {
  rewriteAddresses(tree, (address) => html.resolve(address));
}
