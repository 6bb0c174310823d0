import { type Block, bodyOf, type Component, isComponent, titleOf, type WriteContext } from "@marquetry/core";
import { codeGroupOf, nearestKind } from "@marquetry/core/kit";
import type { DirectiveForm, DirectiveStyle } from "../options.ts";
import { asNumberedList, bracketed, container } from "./forms.ts";

// The few directives that another tool has, in that tool's own spelling.

type Form = (node: Component, writing: Writing) => string | undefined;

interface Writing {
  style: DirectiveStyle;
  context: WriteContext;
  wrap(head: string, body?: string): string | undefined;
}

const FORMS: Record<DirectiveForm, [component: string, write: Form]> = {
  notes: ["notes", (_node, { wrap }) => wrap("notes")],
  details: [
    "details",
    (node, writing) => writing.wrap(`details${titleAfter(node, writing)}${node.props.open ? " {open}" : ""}`),
  ],
  accordion: ["details", (node, writing) => writing.wrap(`accordion${quotedProps(node, [], writing)}`)],
  "code-group": ["tabs", writeCodeGroup],
  tabs: ["tabs", (node, writing) => writeChildren(node, "tabs", "tab", [], writing)],
  "card-group": ["grid", writeCardGroup],
  steps: ["steps", writeSteps],
  video: ["video", (node, writing) => writeEmbed(node, [], writing)],
  iframe: ["iframe", (node, writing) => writeEmbed(node, ["height"], writing)],
};

export function writeInStyle(
  node: Component,
  style: DirectiveStyle,
  context: WriteContext,
): string | undefined {
  const isNested = context.ancestors.some((parent) => parent.type === "component");
  if (style.nesting === "none" && isNested) return undefined;
  if (style.inLists === false && context.ancestors.some((parent) => parent.type === "listItem"))
    return undefined;
  const wrap: Writing["wrap"] = (head, body = context.body(node)) => {
    if (style.nesting === "none" && /^[^\S\n]*:::/m.test(body)) return undefined;
    const colons = style.nesting === "longer" ? undefined : 3;
    return container(`${style.spaced ? " " : ""}${head}`, body, context.isPadded(node), colons);
  };
  const writing = { style, context, wrap };

  if (node.name === "callout") {
    const kind = nearestKind(node.props.kind, Object.keys(style.callouts));
    const name = kind && style.callouts[kind as keyof DirectiveStyle["callouts"]];
    const bare = style.untitled && node.props.untitled && !titleOf(node) ? ` {${style.untitled}}` : "";
    return name && wrap(name + bare + titleAfter(node, writing));
  }
  for (const form of style.forms ?? []) {
    const [component, write] = FORMS[form];
    const text = component === node.name ? write(node, writing) : undefined;
    if (text !== undefined) return text;
  }
  return undefined;
}

function titleAfter(node: Component, { style, context }: Writing): string {
  const title = titleOf(node);
  if (!title || style.titles === "none") return "";
  return style.titles === "brackets" ? bracketed(title.children, context) : ` ${context.title(node, "{")}`;
}

/** `{title="…" key="…"}`, where every value is quoted and none may hold a closing brace. */
function quotedProps(node: Component, names: string[], { context }: Writing): string {
  const pairs = [
    ["title", context.title(node)],
    ...names.map((name) => [name, String(node.props[name] ?? "")]),
  ];
  const written = pairs.flatMap(([name, value]) => {
    const escaped = value?.replace(/["\\]/g, "\\$&").replaceAll("}", "&#125;");
    return escaped ? [`${name}="${escaped}"`] : [];
  });
  return written.length > 0 ? `{${written.join(" ")}}` : "";
}

function writeCodeGroup(node: Component, { context, wrap }: Writing): string | undefined {
  const codes = codeGroupOf(node);
  return codes && wrap("code-group", context.blocks(codes, node));
}

/** The tool drops whatever stands in a group beside its children, so such a group is declined. */
function writeChildren(
  node: Component,
  head: string,
  child: string,
  props: string[],
  writing: Writing,
): string | undefined {
  const members = node.children;
  const isChild = (block: Block): block is Component =>
    isComponent(block, child) && titleOf(block) !== undefined;
  if (members.length === 0 || !members.every(isChild)) return undefined;
  const { context } = writing;
  const children = members.map((member) =>
    [`::${child}${quotedProps(member, props, writing)}`, context.body(member), "::"]
      .filter(Boolean)
      .join("\n"),
  );
  return writing.wrap(head, children.join("\n"));
}

function writeCardGroup(node: Component, writing: Writing): string | undefined {
  const { columns } = node.props;
  const head = [2, 3, 4].includes(Number(columns)) ? `card-group{cols="${columns}"}` : "card-group";
  return writeChildren(node, head, "card", ["icon", "href"], writing);
}

function writeSteps(node: Component, { context, wrap }: Writing): string | undefined {
  const list = asNumberedList(node, context);
  return list === undefined ? undefined : wrap("steps", list);
}

function writeEmbed(node: Component, props: string[], writing: Writing): string | undefined {
  const attributes = quotedProps(node, props, writing);
  const src = String(node.props.src ?? "");
  if (bodyOf(node).length > 0 || !/^[^\s[\]]+$/.test(src) || attributes.includes("\\")) return undefined;
  return `::${node.name}[${src}]${attributes}`;
}
