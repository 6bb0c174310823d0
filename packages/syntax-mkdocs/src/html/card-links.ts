import { isComponent, type Root, type WriteContext, walk } from "@marquetry/core";

/** Material's cards are no links, so a card's title becomes one. */
export function linkCardTitles(tree: Root, context: WriteContext): void {
  walk(tree, (node, parent) => {
    if (!isComponent(node, "card") || !isComponent(parent, "grid")) return;
    const { href, ...props } = node.props;
    const [first] = node.children;
    const title = first?.type === "title" || first?.type === "heading" ? first : undefined;
    if (typeof href !== "string" || !title || title.children.some(({ type }) => type === "link")) return;
    title.children = [{ type: "link", url: href, title: null, children: title.children }];
    node.props = props;
    context.lose(node, "that this card is a link", "its title is the link");
  });
}
