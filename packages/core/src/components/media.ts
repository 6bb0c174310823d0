import type { ComponentDefinition } from "../plugin/component.ts";
import { prop } from "./prop-types.ts";
import { shapeLine } from "./shapes.ts";

const { integer, optional, required, text } = prop;

export const mediaComponents: ComponentDefinition[] = [
  {
    name: "figure",
    description: "An image or other content, with its title as the caption",
    aliases: { frame: {} },
    propAliases: { caption: "title" },
  },
  {
    name: "video",
    description: "A YouTube or Vimeo player, or a video file",
    empty: true,
    shape: shapeLine,
    props: { src: required(text, "The video's address") },
    argument: "src",
  },
  {
    name: "iframe",
    description: "Another page, embedded in a sandbox",
    empty: true,
    shape: shapeLine,
    props: {
      src: required(text, "An http or https address"),
      height: optional(integer(1), "In pixels. 400 by default"),
    },
    argument: "src",
  },
  {
    name: "link-preview",
    description: "A card for a link, with the target's title and picture where they can be fetched",
    empty: true,
    shape: shapeLine,
    props: {
      href: required(text, "The address"),
      description: optional(text, "A line about the target"),
      image: optional(text, "A picture of the target"),
    },
    argument: "href",
  },
  {
    name: "repo",
    description: "A card for a GitHub repository",
    empty: true,
    shape: shapeLine,
    props: { href: required(text, "Its address, or `owner/name`") },
    aliases: { github: {} },
    propAliases: { repo: "href" },
    argument: "href",
  },
];
