import {
  type BlockContext,
  type Component,
  type InlineComponent,
  isComponent,
  type Label,
  type NodeData,
  type Paragraph,
  type Props,
  type ReadContext,
} from "@marquetry/core";
import { nearest } from "@marquetry/core/kit";
import { readAttributes } from "./attributes.ts";
import type { Tag } from "./tag.ts";
import type { Mapping } from "./tools/mapping.ts";
import { applyTabChoices, takeTabChoices } from "./tools/props.ts";
import { definitionOf, mappingsOf } from "./tools/table.ts";

/** Props that other tools need on any component, and Marquetry does not. */
const NEEDLESS = new Set(["key", "slot", "style", "iconType"]);

const CLASSES = ["class", "className"];
const ICON_STYLING = new Set(["size", "color", "style", ...CLASSES]);

interface Request {
  name: string;
  attributes: Props;
  /** Text from props, which opens the body. */
  lead: Label | undefined;
  data: NodeData;
}

export function componentOf(tag: Tag, context: BlockContext): Component {
  const parent = context.ancestors.at(-1);
  const { lead, data, ...request } = requestOf(
    tag,
    context,
    isComponent(parent, "tabs") ? parent : undefined,
  );
  const node: Component = data.replaced
    ? { type: "component", name: tag.name, props: request.attributes, children: [] }
    : context.component(request);
  if (lead) {
    const position = context.position(tag);
    const paragraph: Paragraph = { type: "paragraph", children: [], position, data: { derived: "prop" } };
    context.fill(paragraph, lead);
    node.children.push(paragraph);
  }
  return { ...node, data };
}

export function inlineComponentOf(tag: Tag, context: ReadContext): InlineComponent {
  if (isIcon(tag, context))
    return context.inlineComponent({ name: "icon", attributes: { name: tag.name.toLowerCase() } });
  const { lead, data, ...request } = requestOf(tag, context, undefined);
  const node = context.inlineComponent(request);
  if (lead) context.fill(node, lead);
  node.data = data;
  return node;
}

/** A callout within a line and with no words, as `<Check />` in a table, is the icon of that name. */
function isIcon(tag: Tag, context: ReadContext): boolean {
  return (
    tag.kind === "self-closing" &&
    definitionOf(tag.name, context)?.name === "callout" &&
    tag.attributes.every(({ name }) => ICON_STYLING.has(name))
  );
}

function requestOf(tag: Tag, context: ReadContext, group: Component | undefined): Request {
  const definition = definitionOf(tag.name, context);
  const mappings = mappingsOf(tag.name, context);
  const isNeedless = (name: string): boolean =>
    definition !== undefined &&
    definition.props?.[name] === undefined &&
    (NEEDLESS.has(name) || mappings.some(({ drop }) => drop?.includes(name)));
  const aliases = Object.assign({}, definition?.propAliases, ...mappings.map(({ rename }) => rename));
  const asMarkdown = [titleNameIn(tag, aliases), ...mappings.flatMap(({ lead }) => lead ?? [])];
  const attributes = readAttributes(tag, context, isNeedless, asMarkdown);
  for (const mapping of mappings) Object.assign(attributes, propsFromCode(tag, mapping, context));

  const data: NodeData = {};
  const choices = definition?.name === "tabs" ? takeTabChoices(attributes) : undefined;
  if (choices) data.choices = choices;
  if (group && definition?.name === "tab") applyTabChoices(attributes, group);
  if (tag.name === "View") data.standalone = true;
  const replacing = mappings.find(({ blocks, inlines }) => blocks ?? inlines);
  if (replacing) {
    data.replaced = true;
    reportUnused(tag, attributes, replacing, context);
  }

  const text = mappings.flatMap((mapping) => apply(mapping, attributes)).join(" ");
  const lead = text === "" ? undefined : { text, start: tag.start };
  return { name: mappings[0]?.as ?? tag.name, attributes, lead, data };
}

function propsFromCode(tag: Tag, { fromCode = {} }: Mapping, context: ReadContext): Props {
  const props: Props = {};
  for (const { name, value = "", isExpression, start } of tag.attributes) {
    if (!isExpression || !Object.hasOwn(fromCode, name)) continue;
    const read = fromCode[name]?.(value);
    Object.assign(props, read);
    if (read) continue;
    const message = `The code in "${name}" of <${tag.name}> is not run, so the tag shows what it does by default.`;
    const hint = "Check that the page shows what you meant.";
    context.report({ id: "expression-not-evaluated", severity: "info", message, hint }, start);
  }
  return props;
}

function titleNameIn({ attributes }: Tag, aliases: Record<string, string>): string {
  const names = attributes.map(({ name }) => name);
  return names.includes("title") ? "title" : (names.find((name) => aliases[name] === "title") ?? "title");
}

/** A tag that becomes plain nodes has no schema, so nothing later would notice a prop that it drops. */
function reportUnused(tag: Tag, props: Props, { uses = [] }: Mapping, context: ReadContext): void {
  for (const { name, start } of tag.attributes) {
    if (!Object.hasOwn(props, name) || uses.includes(name) || CLASSES.includes(name)) continue;
    const guess = nearest(name, uses);
    const choices = uses.length > 0 ? `The props that are read: ${uses.join(", ")}.` : "Remove it.";
    const message = `The prop "${name}" of <${tag.name}> is not known, and is left out.`;
    const hint = guess ? `Did you mean "${guess}"?` : choices;
    context.report({ id: "prop-unknown", message, hint }, start);
  }
}

/** Changes the props in place, and returns the texts that it took out of them. */
function apply({ rename = {}, values = {}, lead = [], adapt }: Mapping, props: Props): string[] {
  for (const [theirs, ours] of Object.entries(rename)) {
    if (props[theirs] === undefined || props[ours] !== undefined) continue;
    props[ours] = props[theirs];
    delete props[theirs];
  }
  for (const [name, words] of Object.entries(values)) {
    const given = String(props[name]);
    if (Object.hasOwn(words, given)) props[name] = words[given] ?? undefined;
  }
  adapt?.(props);
  return lead.flatMap((name) => {
    const value = props[name];
    delete props[name];
    return value === undefined ? [] : [value].flat().map(String);
  });
}
