import type { AnyComponent, Label, NodeData, Props, ReadContext, Text, Title } from "@marquetry/core";

/** Marque shows names and labels as they are written, never as Markdown. */
export function plainText({ text, start }: Label, context: ReadContext): Text {
  return { type: "text", value: text, position: context.position({ start, end: start + text.length }) };
}

export function plainTitle(label: Label, context: ReadContext): Title {
  const text = plainText(label, context);
  return { type: "title", children: [text], position: text.position };
}

export function classProps(mods: readonly string[]): Props {
  return mods.length > 0 ? { classes: [...mods] } : {};
}

/** Takes the first modifier that is one of `choices` as a prop. The others become classes. */
export function choiceProps(prop: string, choices: readonly string[], mods: readonly string[]): Props {
  const choice = mods.find((mod) => choices.includes(mod));
  const classes = classProps(mods.filter((mod) => mod !== choice));
  return choice ? { [prop]: choice, ...classes } : classes;
}

/** A directive that has no component of ours to stand for it: the site's own, or an unknown one. */
export function unmapped<Type extends AnyComponent["type"]>(
  type: Type,
  tag: string,
  mods: readonly string[] = [],
  name?: string,
): { type: Type; name: string; props: Props; children: never[]; data: NodeData } {
  const props = { ...classProps(mods), ...(name === undefined ? {} : { name }) };
  return { type, name: tag.toLowerCase(), props, children: [], data: { unmapped: true } };
}
