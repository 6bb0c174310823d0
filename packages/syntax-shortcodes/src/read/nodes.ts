import type {
  AnyComponent,
  Component,
  ComponentRequest,
  Image,
  InlineComponent,
  Props,
  ReadContext,
} from "@marquetry/core";
import { propRepeated } from "@marquetry/core/kit";
import type { ShortcodeOptions } from "../options.ts";
import { unusedArgument } from "./problems.ts";
import { isPicture, siteTagOf } from "./role.ts";
import { attributesOf, requestOf } from "./shipped.ts";
import type { Tag } from "./tag.ts";

// `data.shortcode` is the name as it was written.

export function blockNode(tag: Tag, context: ReadContext, options: ShortcodeOptions): Component {
  for (const problem of tag.problems) context.report(problem, tag.start);
  const templated = templateFields(tag, options);
  if (templated) return { type: "component", ...templated, children: [] };
  if (!isPicture(tag, options)) return noted(context.component(checkedRequest(tag, context)), tag);

  const node = context.component(figureRequest(tag));
  const caption = tag.named.get("caption");
  if (caption?.text) {
    const position = context.position({ start: caption.start, end: caption.start + caption.text.length });
    node.children.push({ type: "title", children: [{ type: "text", value: caption.text }], position });
  }
  node.children.push({
    type: "paragraph",
    children: [imageOf(tag, context)],
    position: context.position(tag),
  });
  return noted(node, tag);
}

export function inlineNode(tag: Tag, context: ReadContext, options: ShortcodeOptions): InlineComponent {
  for (const problem of tag.problems) context.report(problem, tag.start);
  const templated = templateFields(tag, options);
  if (templated) return { type: "inlineComponent", ...templated, children: [] };
  if (isPicture(tag, options)) {
    const node = context.inlineComponent(figureRequest(tag));
    if (tag.named.has("caption")) node.props.title = tag.named.get("caption")?.text;
    node.children.push(imageOf(tag, context));
    return noted(node, tag);
  }

  const request = checkedRequest(tag, context);
  const definition = context.definition(request.name);
  if (request.argument && definition && !definition.inline && !definition.argument) {
    // Core lifts a block out of its line, and finds its title among the props.
    for (const problem of propRepeated("title", request.attributes?.title, request.argument.text))
      context.report(problem, tag.start);
    const attributes = { ...request.attributes, title: request.argument.text };
    return noted(context.inlineComponent({ name: request.name, attributes }), tag);
  }
  return noted(context.inlineComponent(request), tag);
}

export function imageOf(tag: Tag, context: ReadContext): Image {
  const named = tag.named.get("src");
  const [source, ...unused] = named ? [named, ...tag.args] : tag.args;
  for (const { text, start } of unused) context.report(unusedArgument(tag.name, text), start);
  const alt = tag.named.get("alt")?.text ?? "";
  return { type: "image", url: source?.text ?? "", alt, title: null, position: context.position(tag) };
}

/** What is left of a picture's arguments for the image or figure itself. */
export function pictureProps(tag: Tag): Props {
  const { src: _src, alt: _alt, caption: _caption, class: classes, ...props } = attributesOf(tag);
  return typeof classes === "string" ? { ...props, classes: classes.match(/\S+/g) ?? [] } : props;
}

function figureRequest(tag: Tag): ComponentRequest {
  return { name: "figure", attributes: pictureProps(tag) };
}

function checkedRequest(tag: Tag, context: ReadContext): ComponentRequest {
  const { request, unused } = requestOf(tag);
  for (const { text, start } of unused) context.report(unusedArgument(tag.name, text), start);
  return request;
}

function templateFields(
  tag: Tag,
  options: ShortcodeOptions,
): Pick<Component, "name" | "props" | "data"> | undefined {
  const siteTag = siteTagOf(tag.name, options);
  if (!siteTag) return undefined;
  const args = tag.args.length > 0 ? { args: tag.args.map(({ text }) => text) } : {};
  const data = { shortcode: tag.name, template: true };
  return { name: siteTag.component, props: { ...args, ...attributesOf(tag) }, data };
}

function noted<Subject extends AnyComponent>(node: Subject, tag: Tag): Subject {
  node.data = { ...node.data, shortcode: tag.name };
  return node;
}
