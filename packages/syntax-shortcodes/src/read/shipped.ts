import type { ComponentRequest, Label, Props } from "@marquetry/core";
import type { Tag } from "./tag.ts";

/** The shortcodes of Juicer's own themes. Most are a component's name or alias already. */
const SHIPPED = new Set([
  ...["note", "tip", "warning", "danger", "steps", "tabs", "tab", "collapse", "filetree"],
  ...["buttons", "button", "kbd", "badge", "figure", "github", "youtube", "image", "section-list"],
]);

const RENAMED = new Map([
  ["youtube", "video"],
  ["note-noheader", "note"],
  ["warning-noheader", "warning"],
  ["danger-noheader", "danger"],
  ["sidebar", "card"],
  ["box", "card"],
  ["div", "container"],
  ["tag", "badge"],
]);

/** Whether one of Juicer's own themes has a shortcode of this name. */
export const isShipped = (name: string): boolean => SHIPPED.has(name);

export const componentNameOf = (shortcode: string): string => RENAMED.get(shortcode) ?? shortcode;

export function attributesOf(tag: Tag): Props {
  return Object.fromEntries([...tag.named].map(([key, { text }]) => [key, text]));
}

/** What a tag asks for, and the unnamed arguments that have no place in that. */
export function requestOf(tag: Tag): { request: ComponentRequest; unused: Label[] } {
  const attributes = attributesOf(tag);
  const [first, ...unused] = tag.args;
  let argument = first;
  if (tag.name === "youtube" && first && !first.text.includes("/")) {
    argument = { ...first, text: `https://www.youtube.com/watch?v=${first.text.replace("?", "&")}` };
  }
  if (tag.name === "button") {
    attributes.href ??= unused.shift()?.text;
    // Juicer's template only asks whether there is a value, so "false" is on too.
    if (attributes.primary) attributes.variant ??= "primary";
    delete attributes.primary;
  }
  return { request: { name: componentNameOf(tag.name), attributes, argument }, unused };
}
