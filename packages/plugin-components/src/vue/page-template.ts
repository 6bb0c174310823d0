import {
  type AnyComponent,
  type Node,
  type Parent,
  type Props,
  walk,
  textOf as wordsOf,
} from "@marquetry/core";
import type { ParsedPage } from "@marquetry/site-model";
import { babelParse } from "@vue/compiler-sfc";
import type { IsLive } from "./passages.ts";

const MUSTACHE = /(\{\{[\s\S]+?\}\})/;
const OPENING_TAG = /<!--[\s\S]*?-->|<([A-Za-z][\w.-]*)((?:[^<>"']|"[^"]*"|'[^']*')*)>/g;
const DIRECTIVE = /\s(?:v-(?!pre\b)[a-z]|[:@][\w-]+[\w.-]*=)/;
const SLOT_TAG = /<(?:\/template|template(?:\s(?:[^<>"]|"[^"]*")*)?)>/g;
const VERBATIM = /^[ \t]*(:{3,}) *v-pre\b[\s\S]*?^[ \t]*\1[ \t]*$/gm;

export const pascalCase = (name: string): string =>
  name.replace(/(?:^|-)(\w)/g, (_dash, letter: string) => letter.toUpperCase());

/**
 * Writes parts of a page's tree as a Vue template. Its Markdown is not written out: `mq-slot` stands for a whole
 * node, and `mq-node` for one whose children Vue draws, each by its place in `held`.
 */
export class PageTemplate {
  readonly held: Node[] = [];
  /** The tags of the components that the page uses, with the node that each stands in. */
  readonly uses: { name: string; node: Node; file: string | undefined }[] = [];
  private readonly source: string;
  private readonly isOwn: (tag: string) => boolean;
  private readonly verbatim = new Set<Node>();

  constructor({ document, tree }: ParsedPage, isOwn: (tag: string) => boolean) {
    this.source = document.source ?? "";
    this.isOwn = isOwn;
    const ranges = [...this.source.matchAll(VERBATIM)].map(({ index, 0: text }) => [
      index,
      index + text.length,
    ]);
    walk(tree, (node, _parent, file) => {
      const at = file === undefined || file === document.file ? node.position?.start.offset : undefined;
      const isInside = at !== undefined && ranges.some(([start = 0, end = 0]) => at > start && at < end);
      if (isInside || node.props?.["v-pre"] !== undefined) walk(node, (one) => void this.verbatim.add(one));
    });
  }

  readonly isLive: IsLive = (node, file) => {
    if (this.verbatim.has(node)) return false;
    if (node.type === "text") return MUSTACHE.test(node.value);
    if (node.type === "html") return !node.data?.unpublished && this.isLiveMarkup(node.value);
    return (node.type === "component" || node.type === "inlineComponent") && this.isLiveTag(node, file);
  };

  write(nodes: Node[], file: string | undefined): string {
    return nodes.map((node) => this.writeNode(node, file)).join("");
  }

  private isLiveMarkup(markup: string): boolean {
    if (/^\s*<(?:script|style|pre)\b/.test(markup)) return false;
    const isLiveTag = ([, name, attributes = ""]: RegExpExecArray): boolean =>
      name !== undefined && (this.isOwn(name) || DIRECTIVE.test(attributes.replace(/"[^"]*"/g, "")));
    return (
      MUSTACHE.test(markup.replace(/<!--[\s\S]*?-->/g, "")) ||
      [...markup.matchAll(OPENING_TAG)].some(isLiveTag)
    );
  }

  private isLiveTag(node: AnyComponent, file: string | undefined): boolean {
    return node.data?.syntax === "jsx" && this.isLiveMarkup(this.openerOf(node, file).replace(/\{\{/g, ""));
  }

  private writeNode(node: Node, outerFile: string | undefined): string {
    const file = node.data?.file ?? outerFile;
    const isLive = this.isLive(node, file);
    if (node.type === "html") return node.data?.unpublished ? "" : this.marked(node.value, node, file);
    if (node.type === "text")
      return isLive ? node.value.split(MUSTACHE).map(writePiece).join("") : textOf(node.value);
    if (isLive && (node.type === "component" || node.type === "inlineComponent"))
      return this.writeUse(node, file);
    const index = this.held.push(node) - 1;
    return "children" in node && this.holdsLive(node, file)
      ? `<mq-node :index="${index}">${this.write(node.children, file)}</mq-node>`
      : `<mq-slot :index="${index}"/>`;
  }

  private holdsLive(parent: Parent, file: string | undefined): boolean {
    return parent.children.some(
      (node: Node) =>
        this.isLive(node, file) || ("children" in node && this.holdsLive(node, node.data?.file ?? file)),
    );
  }

  private writeUse(node: AnyComponent, file: string | undefined): string {
    const opener = this.marked(this.openerOf(node, file).replace(/\s*\/>$/, ">"), node, file);
    const { open, close } = (file === undefined && node.data?.markers) || {};
    let at = open?.end.offset;
    /** The reader leaves no trace of `<template>` tags, so they are found between the nodes. */
    const tagsBefore = (end: number | undefined): string =>
      at === undefined || end === undefined
        ? ""
        : (this.source.slice(at, end).match(SLOT_TAG)?.join("") ?? "");
    const content = (node.children as Node[]).filter(
      (child) => child.type !== "title" && !child.data?.derived,
    );
    const parts = content.map((child) => {
      const before = tagsBefore(child.position?.start.offset);
      const { start, end } = child.position ?? {};
      const inner = start && end && at !== undefined ? this.source.slice(start.offset, end.offset) : "";
      at = at === undefined ? undefined : (end?.offset ?? at);
      if (child.type !== "paragraph") return before + this.writeNode(child, file);
      const after = inner.match(SLOT_TAG)?.join("") ?? "";
      // With no blank line before it, a text is no paragraph to Vue.
      const isBare = start && open && !/\n\s*\n\s*$/.test(this.source.slice(open.end.offset, start.offset));
      return before + (isBare ? this.write(child.children, file) : this.writeNode(child, file)) + after;
    });
    return `${opener}${parts.join("")}${tagsBefore(close?.start.offset)}</${/[\w.-]+/.exec(opener)?.[0]}>`;
  }

  private marked(markup: string, node: Node, file: string | undefined): string {
    return markup.replace(OPENING_TAG, (tag, name?: string, attributes = "") => {
      if (!name || !(this.isOwn(name) || /^[A-Z][a-z]/.test(name))) return tag;
      return `<${name} :mq-use="${this.uses.push({ name, node, file }) - 1}"${attributes}>`;
    });
  }

  /** The text of an included file is not at hand, so its tags are written from their props. */
  private openerOf(node: AnyComponent, file: string | undefined): string {
    const open = node.data?.markers?.open;
    if (open && file === undefined) return this.source.slice(open.start.offset, open.end.offset);
    const title = node.children.find((child) => (child as Node).type === "title");
    const props: Props = { ...node.props, ...(title && { title: wordsOf(title) }) };
    const attributes = Object.entries(props).map(([name, value]) =>
      value === true ? ` ${name}` : ` ${name}="${Bun.escapeHTML(String(value))}"`,
    );
    return `<${pascalCase(node.name)}${attributes.join("")}>`;
  }
}

function textOf(text: string): string {
  return Bun.escapeHTML(text).replaceAll("{", "&#123;");
}

function writePiece(piece: string, index: number): string {
  const code = piece.slice(2, -2);
  if (index % 2 === 0 || !isExpression(code)) return textOf(piece);
  return `<mq-value :get="() => (${Bun.escapeHTML(code)})" written="${Bun.escapeHTML(piece)}"/>`;
}

function isExpression(code: string): boolean {
  try {
    return babelParse(`(${code})`, { plugins: ["typescript"] }).program.body.length === 1;
  } catch {
    return false;
  }
}
