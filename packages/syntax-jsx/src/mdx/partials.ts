import type {
  BlockRule,
  Component,
  Html,
  InlineComponent,
  InlineRule,
  Opening,
  PropValue,
  ReadContext,
} from "@marquetry/core";
import { walk } from "@marquetry/core";
import { readFrontMatter, scalarText, withoutFences } from "@marquetry/core/kit";
import { escapeAttribute } from "../escape-attribute.ts";
import type { MdxOptions } from "../options.ts";
import { readAttributes } from "../read/attributes.ts";
import { readTag, type Tag } from "../read/tag.ts";
import { definitionOf } from "../read/tools/table.ts";
import { declare } from "../read/values/declarations.ts";
import { assetAddress, isAsset, isPartial, pathOf } from "../read/values/modules.ts";
import { emptyScope, type Imported, type Scope, scopeOf } from "../read/values/scope.ts";
import { lineEndOf } from "../read/values/script.ts";
import { readsMdx } from "./reach.ts";

/** A tag that stands for a file: a page that was imported, Mintlify's `<Snippet file>`, or a drawing. */
export function blockPartials(options: MdxOptions): BlockRule {
  return {
    triggers: "<",
    open(line, context) {
      const tag = readsMdx(context, options) ? readTag(context, line.start) : undefined;
      const module = tag && moduleOf(tag, context);
      if (!tag || !module) return undefined;
      const rest = context.source.slice(tag.end, lineEndOf(context.source, tag.end)).trim();
      if (rest !== "" && !rest.startsWith("<")) return undefined;
      if (tag.kind === "close") return { end: tag.end };
      if (isAsset(module)) return { node: drawingOf(tag, module, context), end: tag.end };
      const src = pathOf(module, context);
      return src === undefined ? undefined : include(tag, src, context, options);
    },
  };
}

export function inlinePartials(options: MdxOptions): InlineRule {
  return {
    triggers: "<",
    read(start, context) {
      const tag = readsMdx(context, options) ? readTag(context, start) : undefined;
      const module = tag && moduleOf(tag, context);
      if (!tag || !module) return undefined;
      const { end } = tag;
      if (tag.kind === "close") return { end };
      if (isAsset(module)) return { node: drawingOf(tag, module, context), end };
      const src = pathOf(module, context);
      if (src === undefined) return undefined;
      const text = context.readFile(src, start)?.text ?? "";
      const node: InlineComponent = {
        type: "inlineComponent",
        name: "Fragment",
        props: {},
        children: [],
        data: { replaced: true },
      };
      context.fill(node, { text: text.slice(readFrontMatter(text).bodyStart), start });
      return { node, end };
    },
  };
}

function moduleOf(tag: Tag, context: ReadContext): string | undefined {
  const imported = scopeOf(context).imports.get(tag.name) ?? importedBelow(tag, context);
  if (imported) {
    const isFile = isPartial(imported.module) || isAsset(imported.module);
    return isFile && (imported.name === "default" || imported.name === "Content")
      ? imported.module
      : undefined;
  }
  const file = tag.name === "Snippet" ? tag.attributes.find(({ name }) => name === "file")?.value : undefined;
  return file && `/snippets/${file.replace(/^\/?snippets\//, "")}`;
}

/** An import holds for the whole file, so a partial may be used above it. */
function importedBelow({ name }: Tag, context: ReadContext): Imported | undefined {
  if (definitionOf(name, context) || !("ancestors" in context)) return undefined;
  const scopes = context.memory("mdx:hoisted", () => new Map<string, Scope>());
  const whole = scopes.get(context.source) ?? emptyScope();
  if (!scopes.has(context.source)) declare(withoutFences(context.source), whole);
  scopes.set(context.source, whole);
  return whole.imports.get(name);
}

function include(tag: Tag, src: string, context: ReadContext, options: MdxOptions): Opening {
  const props = readAttributes(tag, context, (name) => tag.name === "Snippet" || name === "components");
  // An include takes no values, so a partial that is given some is written out when the page is converted.
  const node: Component =
    Object.keys(props).length > 0
      ? { type: "component", name: "container", props: {}, children: [] }
      : { type: "component", name: "include", props: { src }, children: [] };
  const file = context.readFile(src, tag.start);
  if (!file) return { end: tag.end, finish: () => [node] };

  const { values } = scopeOf(context, file);
  for (const [name, value] of [...scopeOf(context).values, ...Object.entries({ ...props, props })]) {
    values.set(name, value as PropValue);
  }
  const finish = options.propsInCode ? () => fillCode(node, props) : undefined;
  return { node, end: tag.end, body: { kind: "included", file }, finish };
}

function fillCode(partial: Component, props: Component["props"]): undefined {
  walk(partial, (node) => {
    if (node.type !== "code") return;
    node.value = node.value.replace(
      /\{(\w+)\}/g,
      (written, name: string) => scalarText(props[name]) ?? written,
    );
  });
}

function drawingOf(tag: Tag, module: string, context: ReadContext): Html {
  const { title = "", alt = title } = readAttributes(
    tag,
    context,
    (name) => name !== "title" && name !== "alt",
  );
  const [src, text] = [assetAddress(module), String(alt)].map(escapeAttribute);
  return { type: "html", value: `<img src="${src}" alt="${text}" />` };
}
