import {
  type Block,
  bodyOf,
  type Component,
  type InlineComponent,
  isComponent,
  titleOf,
  type WriteContext,
} from "@marquetry/core";
import { codeGroupOf, nearestKind, prefixLines } from "@marquetry/core/kit";
import { attributesOf, titleText } from "./attributes.ts";
import { usedTags } from "./imports.ts";
import type { JsxStyle, TagForm } from "./style.ts";

/** After any other block, a closing tag could be taken for part of it. */
const ENDS_BY_ITSELF = new Set(["paragraph", "code", "component", "heading"]);

export function writeBlockTag(node: Component, style: JsxStyle, context: WriteContext): string | undefined {
  if (context.definition(node.name)?.inline) return undefined;
  for (const form of formsFor(node, style)) {
    const content = contentOf(node, form, context);
    if (content === undefined) continue;
    usedTags(context).add(form.tag);
    const head = `<${form.tag}${attributesOf(node, form, context)}`;
    if (content === "") return `${head} />`;
    const body = bodyOf(node);
    const holdsTags = !form.content && body.every((child) => isComponent(child, "tab"));
    const isOpenEnded = form.content === "list" || !ENDS_BY_ITSELF.has(body.at(-1)?.type ?? "");
    const gap = isOpenEnded || context.isPadded(node) || (style.padded && !holdsTags) ? "\n\n" : "\n";
    return `${head}>${gap}${content}${gap}</${form.tag}>`;
  }
  return undefined;
}

export function writeInlineTag(
  node: InlineComponent,
  style: JsxStyle,
  context: WriteContext,
): string | undefined {
  const [form] = context.definition(node.name)?.inline ? formsFor(node, style) : [];
  if (!form) return undefined;
  usedTags(context).add(form.tag);
  const head = `<${form.tag}${attributesOf(node, form, context)}`;
  const isEmpty = form.title !== undefined || node.children.length === 0;
  return isEmpty ? `${head} />` : `${head}>${context.inlines(node.children)}</${form.tag}>`;
}

function formsFor(node: Component | InlineComponent, { callouts = {}, forms }: JsxStyle): TagForm[] {
  if (node.name === "callout") {
    const kind = nearestKind(node.props.kind, Object.keys(callouts) as (keyof typeof callouts)[]);
    const tag = kind && callouts[kind];
    return tag ? [{ tag }] : [];
  }
  const has = (prop: string): boolean => node.props[prop] !== undefined;
  const fits = ({ when, unless, needsTitle }: TagForm): boolean =>
    (!when || has(when)) && !(unless && has(unless)) && (!needsTitle || titleText(node) !== "");
  return Object.hasOwn(forms, node.name) ? (forms[node.name]?.filter(fits) ?? []) : [];
}

/** Undefined if the form cannot hold this body. */
function contentOf(node: Component, form: TagForm, context: WriteContext): string | undefined {
  const body = bodyOf(node);
  const allAre = (name: string): boolean =>
    body.length > 0 && body.every((child) => isComponent(child, name));
  switch (form.content) {
    case "none":
      return body.length === 0 ? "" : undefined;
    case "description":
      return body.length <= 1 && body.every(isPlainParagraph) ? "" : undefined;
    case "code": {
      const codes = codeGroupOf(node);
      return codes && context.blocks(codes, node);
    }
    case "list":
      return allAre("step") ? numberedList(body as Component[], context) : undefined;
    case "tree":
      return body.length === 1 && body[0]?.type === "list" ? context.body(node) : undefined;
    case "cards":
      return allAre("card") ? context.body(node) : undefined;
    default:
      // The tools refuse or drop whatever stands in a group beside its members.
      return node.name === "tabs" && !allAre("tab") ? undefined : context.body(node);
  }
}

function isPlainParagraph(block: Block): boolean {
  return block.type === "paragraph" && !block.props && block.children.every(({ type }) => type === "text");
}

function numberedList(steps: Component[], context: WriteContext): string {
  const items = steps.map((step, index) => {
    const title = titleOf(step);
    const lead: Block[] = title ? [{ type: "paragraph", children: title.children }] : [];
    const marker = `${index + 1}. `;
    return prefixLines(context.blocks([...lead, ...bodyOf(step)], step), " ".repeat(marker.length), marker);
  });
  return items.join("\n\n");
}
