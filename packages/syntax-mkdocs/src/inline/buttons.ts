import { type Inline, type Link, type Syntax, walk } from "@marquetry/core";
import { writeAttributes } from "@marquetry/core/kit";

const BUTTON = "md-button";
const PRIMARY = "md-button--primary";

/** `[Go](a.md){ .md-button .md-button--primary }` */
export const buttons: Syntax = {
  name: "button-links",
  auto: false,
  reader: () => ({
    finish({ tree }) {
      walk(tree, (node, parent) => {
        const button = node.type === "link" ? asButton(node) : undefined;
        const siblings = parent?.children as Inline[];
        if (button) siblings[siblings.indexOf(node as Link)] = button;
      });
    },
  }),
  writer: () => ({
    inline(node, context) {
      if (node.type !== "inlineComponent" || node.name !== "button") return undefined;
      const { href, id, variant, classes: own } = node.props;
      const classes = [
        BUTTON,
        ...(variant === "primary" ? [PRIMARY] : []),
        ...(Array.isArray(own) ? own : []),
      ];
      const link: Link = { type: "link", url: String(href), title: null, children: node.children };
      return context.inlines([link]) + writeAttributes({ id, classes });
    },
  }),
};

/** A link that says more than a button can, such as `download`, stays a link with the class. */
function asButton({ url, title, props = {}, children, position }: Link): Inline | undefined {
  const { id, classes, ...others } = props;
  if (!Array.isArray(classes) || !classes.includes(BUTTON)) return undefined;
  if (title !== null || Object.keys(others).length > 0) return undefined;
  const own = classes.filter((name) => name !== BUTTON && name !== PRIMARY);
  return {
    type: "inlineComponent",
    name: "button",
    props: {
      href: url,
      ...(classes.includes(PRIMARY) && { variant: "primary" }),
      ...(id !== undefined && { id }),
      ...(own.length > 0 && { classes: own }),
    },
    children,
    position,
    data: { syntax: buttons.name },
  };
}
