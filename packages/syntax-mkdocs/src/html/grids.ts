import { type Block, type Component, isComponent, type Node, type Props } from "@marquetry/core";
import { classesOf } from "@marquetry/core/kit";
import { asTitle } from "../slash-shapes.ts";

/**
 * Material's `<div class="grid">`.
 * Its cards have the class `card`, or with `cards` are the items of its lists.
 */
export function gridOf(node: Component): Component | undefined {
  if (node.name !== "container" || !classesOf(node).includes("grid")) return undefined;
  const hasCardLists = classesOf(node).includes("cards");
  const children = node.children.flatMap((child): Block[] => {
    if (child.type === "list" && hasCardLists && child.children.every(({ checked }) => checked === null))
      return child.children.map((item) => cardOf(item, item.children));
    const isCard = classesOf(child).includes("card");
    if (isComponent(child, "container"))
      return [isCard ? cardOf(child, child.children) : { ...child, name: "column" }];
    if (!isCard || child.type !== "paragraph") return [child];
    const card = cardOf(child, [child]);
    delete child.props;
    return [card];
  });
  return { ...node, name: "grid", props: propsWithout(node, ["grid", "cards"]), children };
}

/** A first line with a rule under it is the card's title. */
function cardOf(source: Node, blocks: Block[]): Component {
  const [first, rule, ...rest] = blocks;
  const children =
    first?.type === "paragraph" && rule?.type === "thematicBreak" ? [asTitle(first), ...rest] : blocks;
  return {
    type: "component",
    name: "card",
    props: propsWithout(source, ["card"]),
    children,
    position: source.position,
  };
}

function propsWithout(node: Node, names: string[]): Props {
  const { classes: _all, ...props } = node.props ?? {};
  const classes = classesOf(node).filter((name) => !names.includes(name));
  return classes.length > 0 ? { ...props, classes } : props;
}
