import {
  bodyOf,
  type Component,
  type InlineComponent,
  type Props,
  titleOf,
  type WriteContext,
} from "@marquetry/core";
import { codeGroupOf, writeAttributes } from "@marquetry/core/kit";
import { asNumberedList, bracketed, container } from "./forms.ts";

// Our own form, which can say any component with any props.

const PLAIN_ARGUMENT = /^[^\s[\]\\`<][^[\]\\`<\n]*(?<!\s)$/;

export function writeGeneric(node: Component, context: WriteContext): string {
  const definition = context.definition(node.name);
  const props = { ...node.props };
  const title = titleOf(node);
  const short = shortForm(node, context);
  const body = short?.body ?? (node.name === "include" ? "" : context.body(node));
  if (node.name === "demo" && props.source === body) delete props.source;

  const name = short?.name ?? takeName(node, props);
  const label = title ? bracketed(title.children, context) : takeArgument(definition?.argument, props);
  const head = label + writeAttributes(props);
  const isLeaf = body === "" && (definition === undefined || definition.empty);
  if (isLeaf) return `::${name}${head || (definition ? "" : "{}")}`;
  return container(name + head, body, context.isPadded(node));
}

/** Steps and tabs that were written as a list or as code blocks stay so. */
function shortForm(node: Component, context: WriteContext): { name: string; body: string } | undefined {
  const areAll = (origin: string): boolean =>
    bodyOf(node).every(
      (child) => child.data?.derived === origin && Object.keys(child.props ?? {}).length === 0,
    );
  const codes = node.name === "tabs" && areAll("code") ? codeGroupOf(node) : undefined;
  if (codes) return { name: "code-group", body: context.blocks(codes, node) };
  const list = node.name === "steps" && areAll("listItem") ? asNumberedList(node, context) : undefined;
  return list === undefined ? undefined : { name: "steps", body: list };
}

/** A callout goes by its kind, unless another prop would then be read as the kind. */
function takeName(node: Component, props: Props): string {
  if (node.name !== "callout" || typeof props.kind !== "string" || "type" in props || "variant" in props)
    return node.name;
  const { kind } = props;
  delete props.kind;
  return kind;
}

function takeArgument(name: string | undefined, props: Props): string {
  const value = name === undefined ? undefined : props[name];
  if (name === undefined || typeof value !== "string" || !PLAIN_ARGUMENT.test(value)) return "";
  delete props[name];
  return `[${value}]`;
}

export function writeGenericInline(node: InlineComponent, context: WriteContext): string {
  const definition = context.definition(node.name);
  const props = { ...node.props };
  const label =
    node.children.length > 0 ? bracketed(node.children, context) : takeArgument(definition?.argument, props);
  // Straight after a word, only an inline component is read without braces.
  return `:${node.name}${label || "[]"}${writeAttributes(props) || (definition?.inline ? "" : "{}")}`;
}
