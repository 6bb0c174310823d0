import { isComponent, type Root, titleOf, walk } from "@marquetry/core";
import type { SiteSettings } from "@marquetry/site-model";
import { words } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";

/** A callout that its tool labels with another kind's word, such as "Caution", gets that word as its title. */
export function titleRelabelledCallouts(tree: Root, settings: SiteSettings): void {
  const wordOf = wordsFor(settings);
  walk(tree, (node) => {
    const kind = node.data?.labelKind;
    if (!isComponent(node, "callout") || !kind || kind === node.props.kind || titleOf(node)) return;
    node.children.unshift({ type: "title", children: words(wordOf(`callout_${kind}`)) });
  });
}
