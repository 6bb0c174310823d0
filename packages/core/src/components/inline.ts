import type { ComponentDefinition } from "../plugin/component.ts";
import { prop } from "./prop-types.ts";

const { oneOf, optional, required, text } = prop;

export const inlineComponents: ComponentDefinition[] = [
  {
    name: "badge",
    description: "A small label",
    inline: true,
    props: { variant: optional(text, "info, ok, warn, danger, primary, secondary or tertiary") },
    propAliases: { text: "title", type: "variant" },
  },
  {
    name: "kbd",
    description: "Key caps, split at `+`",
    inline: true,
    props: { platform: optional(oneOf(["mac", "win"]), "Whose key names to show. By default, the reader's") },
  },
  {
    name: "button",
    description: "A link that looks like a button",
    inline: true,
    props: {
      href: required(text, "Where it leads"),
      variant: optional(text, "primary, secondary or tertiary"),
      icon: optional(text, "The name of an icon"),
    },
    aliases: { "link-button": {} },
  },
  {
    name: "icon",
    description: "An icon from the bundled set",
    inline: true,
    empty: true,
    props: {
      name: required(text, "The icon's name"),
      label: optional(text, "What it means, for a tooltip and for screen readers"),
      color: optional(text, "A CSS colour"),
    },
    propAliases: { icon: "name" },
    argument: "name",
  },
  {
    name: "wikilink",
    description: "A link to a page by its name, wherever in the site it is",
    inline: true,
    props: {
      target: optional(text, "The page's name, or its path. By default, this page"),
      heading: optional(text, "A heading's text, or a block's `^id`"),
    },
  },
  { name: "mark", description: "Highlighted text", inline: true },
  { name: "insert", description: "Inserted text", inline: true },
  { name: "sub", description: "A subscript", inline: true },
  { name: "sup", description: "A superscript", inline: true },
];
