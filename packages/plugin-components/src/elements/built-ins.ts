import { isComponent, type Node, type Parent, textOf, walk } from "@marquetry/core";
import type { ParsedPage } from "@marquetry/site-model";
import { type BuiltInElement, type Element, isBlank } from "./element.ts";
import { asBlocks, asInlines, holdsInlines, markedInline } from "./flow.ts";
import type { Convert } from "./markdown-nodes.ts";

/** The props that the reader takes for Markdown. */
const TEXTS = new Set(["title", "label", "summary", "caption", "description"]);
/** The tags that are read together with the group that holds them. */
const MEMBERS = /^(?:Tab|TabItem|Step|Accordion|Card|LinkCard|Column|\w+\.\w+)$/;
const MARK = /\ue000(\d+)\ue001/;

/**
 * A tool's component as ours. Its tag is read as a page's would be, so that one table says what each prop means.
 * Marks stand for its texts and content meanwhile, so that none of those is taken for Markdown.
 */
export function builtInNodes(
  element: BuiltInElement,
  convert: Convert,
  { marquetry, document }: ParsedPage,
  inline: boolean,
): Node[] {
  if (element.builtIn === "CodeBlock" || element.builtIn === "Code") return codeOf(element, convert);
  const held: Node[][] = [];
  const mark = (elements: Element[]): string => `\ue000${held.push(convert(elements)) - 1}\ue001`;

  function sourceOf({ builtIn, props, parts = {}, children }: BuiltInElement): string {
    const attributes = Object.entries(props).map(([name, value]) =>
      TEXTS.has(name) && typeof value === "string"
        ? `${name}="${mark([value])}"`
        : `${name}={${JSON.stringify(value)}}`,
    );
    for (const [name, part] of Object.entries(parts))
      if (TEXTS.has(name)) attributes.push(`${name}="${mark(part)}"`);
    const opener = [builtIn, ...attributes.filter((one) => /^[\w-]+=/.test(one))].join(" ");
    const shown = children.filter((child) => !isBlank(child));
    if (shown.length === 0) return `<${opener} />`;
    const content = shown.every(isMember) ? shown.map(sourceOf) : [mark(children)];
    return [`<${opener}>`, ...content, `</${builtIn}>`].join(inline ? "" : "\n\n");
  }

  const dialect =
    document.dialect === "mintlify" || document.dialect === "starlight" ? document.dialect : "docusaurus";
  const { tree } = marquetry.parse(sourceOf(element), { dialect, file: "component.mdx", transforms: false });
  walk(tree, (node) => {
    delete node.position;
    delete node.data?.markers;
  });
  fill(tree, held);
  const [only] = tree.children;
  return tree.children.length === 1 && only?.type === "paragraph"
    ? markedInline(only.children)
    : tree.children;
}

function isMember(element: Element): element is BuiltInElement {
  return typeof element === "object" && "builtIn" in element && MEMBERS.test(element.builtIn);
}

function fill(parent: Parent, held: Node[][]): void {
  const asText = (value: string): string =>
    value.replace(new RegExp(MARK, "g"), (_mark, index) => (held[index] ?? []).map(textOf).join(""));
  (parent.children as Node[]) = parent.children.flatMap((node: Node): Node[] => {
    const [first, ...others] = node.type === "paragraph" ? node.children : [];
    const alone = first?.type === "text" && others.length === 0 ? MARK.exec(first.value) : null;
    if (alone && alone[0] === alone.input) return blocksIn(parent, held[Number(alone[1])] ?? []);
    if (node.type === "text" && holdsInlines(parent)) {
      return node.value.split(MARK).flatMap((piece, index): Node[] => {
        if (index % 2 === 1) return asInlines(held[Number(piece)] ?? []);
        return piece === "" ? [] : [{ type: "text", value: piece }];
      });
    }
    for (const table of [node, node.props ?? {}] as Record<string, unknown>[]) {
      for (const [name, value] of Object.entries(table)) {
        if (typeof value !== "string") continue;
        const escapes = node.type === "html" && name === "value";
        table[name] = value.replace(new RegExp(MARK, "g"), (found) =>
          escapes ? Bun.escapeHTML(asText(found)) : asText(found),
        );
      }
    }
    if ("children" in node) fill(node, held);
    return [node];
  });
}

/** Tabs or steps that a page gave to a component were put in a group of their own, which this one replaces. */
function blocksIn(parent: Parent, nodes: Node[]): Node[] {
  return asBlocks(nodes).flatMap((block): Node[] =>
    parent.type === "component" && isComponent(block, parent.name) && block.data?.derived
      ? block.children
      : [block],
  );
}

function codeOf({ props, children }: BuiltInElement, convert: Convert): Node[] {
  const content = convert(children);
  if (content.length > 0 && content.every((node) => node.type === "code")) return content;
  const value = String(props.code ?? content.map(textOf).join("")).replace(/^\n|\n\s*$/g, "");
  const lang = props.language ?? props.lang ?? /language-(\S+)/.exec(String(props.className))?.[1];
  const title = props.title ?? props.filename;
  return [
    {
      type: "code",
      lang: lang ? String(lang) : null,
      value,
      ...(title && { props: { title: String(title) } }),
    },
  ];
}
