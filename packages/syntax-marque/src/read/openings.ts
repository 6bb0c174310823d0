import {
  type Block,
  type BlockContext,
  type Body,
  bodyOf,
  type Component,
  type ComponentDefinition,
  type Line,
  type Opening,
} from "@marquetry/core";
import { readFiletree } from "@marquetry/core/kit";
import { modifierProps } from "./generic.ts";
import { type Directive, readCloser } from "./grammar.ts";
import { classProps, plainTitle, unmapped } from "./nodes.ts";
import { hasCloser } from "./pairing.ts";
import { demoEmpty, filetreeEmpty, nameUnshown, rowEmpty, tocUnclosed } from "./problems.ts";
import type { Settings } from "./settings.ts";
import type { BlockTag } from "./tags.ts";

const MOST_COLUMNS = 12;

/** One of Marque's own tags, as the component that means the same. */
export function openMarqueTag(
  meaning: BlockTag,
  directive: Directive,
  line: Line,
  context: BlockContext,
): Opening {
  const { tag, mods, name } = directive;
  const attributes = meaning.props?.(directive) ?? classProps(mods);
  const node = context.component({ name: meaning.component, attributes });
  node.data = { ...node.data, tag };
  if (name && meaning.titled) node.children.unshift(plainTitle(name, context));
  else if (name) node.data.label = name.text;
  const isNameUsed = meaning.titled || "href" in attributes || "number" in attributes;
  if (name?.quoted && !isNameUsed) context.report(nameUnshown(tag, name.text), line.start);
  // In Marque, tabs and steps need no wrapper.
  if (node.name === "tab" || node.name === "step") node.data.standalone = true;

  // Without its `@end`, a raw body would turn the rest of the page into file names.
  const raw = node.name === "filetree" && hasCloser(line, context);
  return {
    node,
    body: raw ? rawBody(tag) : markdownBody(tag),
    finish(body) {
      if (raw) node.children.push(...readFiletree(body.lines(), context));
      const empty = bodyOf(node).length === 0;
      let problem = meaning.problem?.(directive);
      if (node.name === "demo" && empty) problem = demoEmpty;
      if (node.name === "filetree" && empty) problem = filetreeEmpty;
      if (node.name === "grid") {
        const cells = node.children.filter(isBlockDirective).length;
        node.props.columns = Math.min(Math.max(cells, 1), MOST_COLUMNS);
        if (cells === 0) problem = rowEmpty;
      }
      if (problem) context.report(problem, line.start);
      return undefined;
    },
  };
}

/** Any other registered component, with the directive's name as its argument. */
export function openGeneric(
  definition: ComponentDefinition,
  { tag, mods, name }: Directive,
  line: Line,
  context: BlockContext,
  settings: Settings,
): Opening {
  const attributes = modifierProps(definition, mods);
  if (tag.toLowerCase() === "divider" || tag.toLowerCase() === "spotlight") {
    const node = context.component({ name: tag, attributes });
    if (name) node.data = { ...node.data, label: name.text };
    if (name?.quoted) context.report(nameUnshown(tag, name.text), line.start);
    return { node };
  }

  const node = context.component({ name: tag, attributes, argument: name });
  if (!definition.empty) return { node, body: markdownBody(tag) };
  // Marque knows none of our empty components, so its pages close them like any other block.
  if (hasCloser(line, context)) return { node, body: markdownBody(tag), finish: () => withBodyAfter(node) };
  if (settings.native && node.name === "toc") context.report(tocUnclosed, line.start);
  return { node };
}

export function openUnmapped({ tag, mods, name }: Directive, type: "block" | "inline"): Opening {
  const node: Component = unmapped("component", tag, mods, name?.text);
  return type === "block"
    ? { node, body: markdownBody(tag) }
    : { node: { ...node, data: { ...node.data, inline: true } } };
}

function markdownBody(tag: string): Body {
  return { kind: "fenced", key: tag, closer: `@end ${tag}`, dedent: true };
}

function rawBody(tag: string): Body {
  return {
    kind: "raw",
    closer: `@end ${tag}`,
    closes: (text) => (readCloser(text) === tag ? text.indexOf("@") : -1),
  };
}

function isBlockDirective(block: Block): boolean {
  return block.type === "component" && !block.data?.inline && !["divider", "spotlight"].includes(block.name);
}

function withBodyAfter(node: Component): Block[] {
  const body = bodyOf(node);
  node.children = node.children.slice(0, node.children.length - body.length);
  return [node, ...body];
}
