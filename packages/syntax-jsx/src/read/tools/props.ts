import type { Component, Props } from "@marquetry/core";

const PARAMETER_PLACES = ["query", "path", "body", "header"];
const TAB_CHOICES = ["values", "items", "defaultValue", "defaultTabIndex"];

/** Docusaurus labels a tab by its `value` unless it has a `label`. */
export function nameTab(props: Props): void {
  if (props.title === undefined && props.label === undefined) props.label = props.value;
  delete props.value;
}

/** Takes out what a group of tabs says of its members. */
export function takeTabChoices(props: Props): Props | undefined {
  const given = TAB_CHOICES.filter((name) => props[name] !== undefined);
  const choices = Object.fromEntries(given.map((name) => [name, props[name]]));
  for (const name of given) delete props[name];
  return given.length > 0 ? choices : undefined;
}

export function applyTabChoices(props: Props, group: Component): void {
  const choices = group.data?.choices as Props | undefined;
  if (!choices) return;
  const listed = (Array.isArray(choices.values) ? choices.values : []) as (Props | null)[];
  const label = listed.find((choice) => choice?.value === props.value)?.label;
  if (label !== undefined) props.label ??= label;
  // Nextra and Fumadocs list the labels in the order of the tabs.
  const place = group.children.filter(({ type }) => type === "component").length;
  const item = Array.isArray(choices.items) ? choices.items[place] : undefined;
  if (typeof item === "string" && props.title === undefined) props.label ??= props.value ?? item;
  const isDefault = props.value !== undefined && choices.defaultValue === props.value;
  if (isDefault || choices.defaultTabIndex === group.children.length) props.default = true;
}

/** `<ParamField query="id">` names the parameter and its place at once. */
export function nameField(props: Props): void {
  const place = PARAMETER_PLACES.find((name) => typeof props[name] === "string");
  if (!place) return;
  props.name ??= props[place];
  props.in = place;
  delete props[place];
}

/** A colour has one value, or one for each colour scheme. */
export function nameColor(props: Props): void {
  const { value } = props;
  const schemes = typeof value === "object" && value !== null ? Object.entries(value) : undefined;
  props.type = schemes?.map(([scheme, color]) => `${scheme}: ${color}`).join(", ") ?? value;
  delete props.value;
}

/** A card's picture and call to action become text of its own, which opens its body. */
export function illustrateCard(props: Props): void {
  const picture = typeof props.img === "string" ? `![](<${props.img}>)` : undefined;
  const action = typeof props.cta === "string" ? `**${props.cta}**` : undefined;
  const lines = [picture, props.description, action].filter((line) => line !== undefined);
  if (picture || action) props.description = lines.join(" ");
  delete props.img;
  delete props.cta;
}
