import type { Props, ReadContext } from "@marquetry/core";
import { decodeEntities, isPrintable, onOneLine, propRepeated } from "@marquetry/core/kit";
import type { Attribute, Tag } from "./tag.ts";
import { knownValue } from "./values/known-value.ts";

/** Props whose text shows, so that code in them stays visible. */
const TEXTS = new Set(["title", "label", "summary", "caption", "description"]);
const MARKUP = /^<[\w>][\s\S]*>$/;
const FRAGMENT = /^<>|<\/>$/g;

/** A tag's attributes as values, less those that `isNeedless` names. `asMarkdown` names those that are read as Markdown. */
export function readAttributes(
  tag: Tag,
  context: ReadContext,
  isNeedless: (name: string) => boolean = () => false,
  asMarkdown: string[] = ["title"],
): Props {
  const props: Props = {};
  for (const attribute of tag.attributes) {
    if (attribute.name === "__proto__" || isNeedless(attribute.name)) continue;
    const value = readValue(attribute, tag, context, asMarkdown);
    if (value === undefined) continue;
    const earlier = Object.hasOwn(props, attribute.name) ? props[attribute.name] : undefined;
    for (const problem of propRepeated(attribute.name, earlier, value))
      context.report(problem, attribute.start);
    props[attribute.name] = value;
  }
  return props;
}

function readValue(
  { name, value, isExpression, start }: Attribute,
  tag: Tag,
  context: ReadContext,
  asMarkdown: string[],
): Props[string] {
  if (value === undefined) return true;
  // Markdown decodes its own entities.
  if (!isExpression) return asMarkdown.includes(name) ? onOneLine(value) : decodeEntities(value);
  const known = name === "" ? undefined : knownValue(value, context, start);
  if (known !== undefined && isPrintable(known)) return known;

  const code = value.trim();
  if (MARKUP.test(code) && TEXTS.has(name)) return onOneLine(code.replace(FRAGMENT, ""));
  // A drawing and a CSS module's class are only looks.
  if (name === "className" || (name === "icon" && MARKUP.test(code))) return undefined;
  const problem = {
    id: "expression-not-evaluated",
    message: `${name === "" ? "A spread" : `"${name}"`} in <${tag.name}> is code, which is never run.`,
    hint: "Write the value out as text, a number, or a list of those.",
  };
  context.report(problem, start);
  return TEXTS.has(name) ? code : undefined;
}
