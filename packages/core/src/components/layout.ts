import type { ComponentDefinition } from "../plugin/component.ts";
import { prop } from "./prop-types.ts";
import { shapeLine } from "./shapes.ts";

const { flag, integer, oneOf, optional, text } = prop;

const align = optional(oneOf(["left", "center", "right"]), "How its content is aligned");

export const layoutComponents: ComponentDefinition[] = [
  {
    name: "grid",
    description: "Cards or columns side by side, stacked on a narrow screen",
    props: { columns: optional(integer(1, 12), "How many stand in a row. Two by default") },
    aliases: { row: {}, "card-group": {}, "card-grid": {}, columns: {} },
    propAliases: { cols: "columns" },
  },
  {
    name: "card",
    description: "A bordered box, which is a link when it has `href`",
    props: {
      href: optional(text, "Where it leads"),
      icon: optional(text, "The name of an icon"),
      variant: optional(text, "primary, secondary, tertiary, accent, ghost or dark"),
      align,
    },
    aliases: { "link-card": {} },
  },
  { name: "column", description: "One cell of a grid, without a border", props: { align } },
  { name: "hero", description: "A page's opening banner", props: { align } },
  { name: "section", description: "A part of a page, for styling by class", props: { align } },
  { name: "container", description: "Blocks that belong together, with no look of its own" },
  { name: "stat", description: "A figure, as its title, above what it counts" },
  { name: "divider", description: "A short decorative rule", empty: true },
  {
    name: "actions",
    description: "A row of buttons",
    props: { align, stack: optional(flag, "Puts each on its own line") },
    aliases: { buttons: {} },
    shape: shapeLine,
  },
  {
    name: "demo",
    description: "Its body, with the body's source one click away",
    props: {
      source: optional(text, "The source to show. By default, the body as it was written"),
      show: optional(oneOf(["preview", "source"]), "Which shows first"),
    },
  },
];
