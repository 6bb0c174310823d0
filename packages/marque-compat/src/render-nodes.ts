import { type Component, type Marquetry, type Node, walk } from "@marquetry/core";
import type { HtmlContext } from "@marquetry/render-html";
import type { DirectiveNode, MarqueNode, RenderOptions } from "./api.ts";
import { originOf } from "./page-view.ts";
import { resolveAddresses } from "./resolve-addresses.ts";

/** A directive among its neighbours. */
export interface Place {
  node: DirectiveNode;
  opts: RenderOptions;
  siblings: MarqueNode[];
  index: number;
  parentNode: MarqueNode | null;
}

/** One call of a directive's `render`. */
export interface Scope {
  html: HtmlContext;
  place: Place;
  /** Tells the directives that are about to be drawn where they stand. */
  places: WeakMap<Node, Place>;
  reader(): Marquetry;
}

/** Draws Marque nodes: those of the page from the tree that they stand for, made-up ones from their text. */
export function renderNodes(siblings: MarqueNode[], outer: RenderOptions, scope: Scope): string {
  const { _mqStepScopeStart: start = 1, ...inherited } = outer;
  const opts = { ...inherited, _stepCounter: start } as RenderOptions;
  const blocks: Node[] = [];
  let open: { group: Component; copy: Component } | undefined;

  siblings.forEach((node, index) => {
    const nodes = treeNodesOf(node, opts, scope);
    const [first] = nodes;
    if (node.type === "directive" && first) {
      scope.places.set(first, { node, opts, siblings, index, parentNode: scope.place.node });
    }
    const group = originOf(node)?.group;
    if (group !== open?.group) {
      open = group && { group, copy: { ...group, children: [] } };
      if (open) blocks.push(open.copy);
    }
    const into: Node[] = open?.copy.children ?? blocks;
    for (const one of nodes) into.push(one);
  });
  return scope.html.render(blocks);
}

export function renderMarkdown(text: string, scope: Scope): string {
  return scope.html.render(parse(text, scope));
}

function treeNodesOf(node: MarqueNode, opts: RenderOptions, scope: Scope): Node[] {
  const origin = originOf(node);
  if (node.type === "markdown" && node.content !== origin?.content) return parse(node.content, scope);
  if (origin) return origin.nodes;
  if (node.type === "hr") return [{ type: "thematicBreak" }];
  if (node.type === "directive") return madeUpDirective(node, opts, scope);
  return node.type === "root" ? [{ type: "html", value: renderNodes(node.children, opts, scope) }] : [];
}

function madeUpDirective(node: DirectiveNode, opts: RenderOptions, scope: Scope): Node[] {
  node.mods ??= [];
  node.children ??= [];
  const quote = node.name?.includes('"') ? "'" : '"';
  const name = node.name ? ` ${quote}${node.name}${quote}` : "";
  const opener = `@${node.tag}${node.mods.map((mod) => ` .${mod}`).join("")}${name}`;
  const blocks = parse(node.inline ? opener : `${opener}\n@end ${node.tag}`, scope);
  const [outer] = blocks;
  const made = outer?.data?.derived === "neighbours" && "children" in outer ? outer.children[0] : outer;
  // One of the site's own draws its body from `node`.
  if (made?.type === "component" && !made.data?.unmapped && node.children.length > 0) {
    made.children.push({ type: "html", value: renderNodes(node.children, opts, scope) });
  }
  return blocks;
}

function parse(text: string, { html, reader }: Scope): Node[] {
  // The line in front keeps a leading `---` from being read as front matter.
  const { tree } = reader().parse(`\n${text}`, { dialect: "marque" });
  resolveAddresses(tree, html);
  // These places are not the page's.
  walk(tree, (node) => {
    node.position = undefined;
  });
  return tree.children;
}
