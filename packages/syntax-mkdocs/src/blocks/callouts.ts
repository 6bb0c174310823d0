import { type Component, type Label, type Props, type ReadContext, textOf, titleOf } from "@marquetry/core";
import { CALLOUT_NAMES, capitalised, classesOf } from "@marquetry/core/kit";

/** Material has no style for these kinds, so each is written as its nearest, under its own name. */
const STAND_INS = new Map([
  ["caution", "warning"],
  ["important", "info"],
  ["todo", "info"],
]);

/** The title that keeps the name of a kind that Material lacks, or "". */
export function kindAsTitle({ props }: Component): string {
  return STAND_INS.has(String(props.kind)) && !props.untitled ? capitalised(String(props.kind)) : "";
}

/** A callout from the words of an admonition. The first is its type, and the rest are classes. */
export function calloutOf(
  words: string[],
  title: Label | undefined,
  start: number,
  context: ReadContext,
): Component {
  const [type = "note", ...rest] = words;
  const isKnown = CALLOUT_NAMES.has(type.toLowerCase());
  const attributes: Props = { kind: isKnown ? type.toLowerCase() : "note" };
  let classes = isKnown ? rest : [type.toLowerCase(), ...rest];
  if (rest.includes("inline")) {
    attributes.float = rest.includes("end") ? "end" : "start";
    classes = classes.filter((name) => name !== "inline" && name !== "end");
  }
  if (classes.length > 0) attributes.classes = classes;
  if (title?.text === "") attributes.untitled = true;

  // A type of the site's own is also the label.
  const label = isKnown
    ? undefined
    : { text: type.charAt(0).toUpperCase() + type.slice(1).toLowerCase(), start };
  return context.component({ name: "callout", attributes, argument: title ?? label });
}

/** The words that `calloutOf` reads back as this callout. */
export function wordsOf(node: Component): string[] {
  const { props } = node;
  const kind = String(props.kind ?? "note");
  const side = props.float === "end" ? ["inline", "end"] : ["inline"];
  const classes = classesOf(node);
  return [
    typeAsTitle(node) ?? STAND_INS.get(kind) ?? kind,
    ...(props.float ? side : []),
    ...classes.filter(isClassName),
  ];
}

/** Another name for the callout's kind, such as `hint`, where that says its title too. Only a site's own styles know it. */
export function typeAsTitle(node: Component): string | undefined {
  if (!["admonitions", "folds", "slash-blocks"].includes(String(node.data?.syntax))) return undefined;
  const title = titleOf(node);
  if (title?.children.length !== 1 || title.children[0]?.type !== "text") return undefined;
  const name = textOf(title).toLowerCase();
  const kind = name === "caution" ? "warning" : CALLOUT_NAMES.get(name);
  return kind === node.props.kind && kind !== name && textOf(title) === capitalised(name) ? name : undefined;
}

export function isClassName(word: string): boolean {
  return /^[\p{Ll}\p{N}_-]+$/u.test(word);
}
