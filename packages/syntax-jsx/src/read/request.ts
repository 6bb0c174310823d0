import { type ComponentRequest, decodeEntities, type Props, type ReadContext } from "@marquetry/core";
import { literalOf } from "./expression.ts";
import type { Attribute, Tag } from "./tag.ts";

/** Props that other tools need and Marquetry does not: tabs with the same label always switch together. */
const NEEDLESS = new Set(["groupId", "syncKey", "queryString", "lazy", "key"]);
const PARAMETER_PLACES = ["query", "path", "body", "header"];

export function requestOf(tag: Tag, context: ReadContext): ComponentRequest {
  const definition = context.definition(tag.name);
  const attributes: Props = {};
  for (const attribute of tag.attributes) {
    if (attribute.name === "__proto__" || (definition && NEEDLESS.has(attribute.name))) continue;
    const value = readValue(attribute, tag, context);
    if (value !== undefined) attributes[attribute.name] = value;
  }
  if (definition?.name === "tab") nameTab(attributes);
  if (definition?.name === "field") nameField(attributes);
  return { name: tag.name, attributes };
}

function readValue(
  { name, value, isExpression, start }: Attribute,
  tag: Tag,
  context: ReadContext,
): Props[string] {
  if (value === undefined) return true;
  // A title is Markdown, which decodes its own entities.
  if (!isExpression) return name === "title" ? value.replace(/\s*\n\s*/g, " ") : decodeEntities(value);
  const literal = name === "" ? undefined : literalOf(value);
  if (literal !== undefined) return literal;
  const problem = {
    id: "expression-not-evaluated",
    message: `${name === "" ? "A spread" : `"${name}"`} in <${tag.name}> is code, which is never run.`,
    hint: "Write the value out as text, a number, or a list of those.",
  };
  context.report(problem, start);
  return name === "title" || name === "label" ? value.trim() : undefined;
}

/** Docusaurus labels a tab by its `value` unless it has a `label`. */
function nameTab(attributes: Props): void {
  if (attributes.title === undefined && attributes.label === undefined) attributes.label = attributes.value;
  delete attributes.value;
}

/** `<ParamField query="id">` names the parameter and its place at once. */
function nameField(attributes: Props): void {
  const place = PARAMETER_PLACES.find((name) => typeof attributes[name] === "string");
  if (!place) return;
  attributes.name ??= attributes[place];
  attributes.in = place;
  delete attributes[place];
}
