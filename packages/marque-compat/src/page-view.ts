import {
  type AnyComponent,
  type Component,
  type Document,
  type Node,
  type Parent,
  textOf,
} from "@marquetry/core";
import type { DirectiveNode, Location, MarqueNode } from "./api.ts";
import type { Directive } from "./directive.ts";

/** The nodes of our tree that a Marque node stands for. */
export interface Origin {
  nodes: Node[];
  /** The group that core put a bare `@tab` or `@step` in. */
  group?: Component;
  /** A run of Markdown as it was handed out, to tell whether a directive has changed it. */
  content?: string;
}

/** A symbol stays on a node that a directive copies with `{ ...node }`, and out of its JSON. */
const ORIGIN = Symbol("origin");
const OPENER = /^@([\w-]+)((?:[ \t]+\.[\w-]+)*)(.*)/;

export function originOf(node: MarqueNode): Origin | undefined {
  return (node as { [ORIGIN]?: Origin })[ORIGIN];
}

/** Shows a page's tree in Marque's node shape. */
export class PageView {
  /** The lines after the front matter. */
  readonly lines: string[];
  readonly lineOffset: number;
  readonly #directives: ReadonlyMap<string, Directive>;
  readonly #children = new WeakMap<Parent, MarqueNode[]>();
  readonly #nodes = new WeakMap<Node, DirectiveNode>();

  constructor(document: Document, directives: ReadonlyMap<string, Directive>) {
    this.lineOffset = document.frontmatterSource?.position.end.line ?? 0;
    this.lines = document.source?.split(/\r\n?|\n/).slice(this.lineOffset) ?? [];
    this.#directives = directives;
  }

  directive(node: AnyComponent, group?: Component): DirectiveNode {
    const known = this.#nodes.get(node);
    if (known) return known;
    const inLine = node.type === "inlineComponent";
    const made = {
      type: "directive" as const,
      ...this.#opener(node),
      inline: inLine || node.data?.inline === true || node.name === "divider",
      children: inLine ? [] : this.childrenOf(node),
      loc: inLine ? undefined : this.#locate(node, node),
      [ORIGIN]: { nodes: [node], group },
    };
    this.#nodes.set(node, made);
    return made;
  }

  /** Marque has directives and rules, and between them runs of Markdown that it has not parsed. */
  childrenOf(parent: Parent): MarqueNode[] {
    const known = this.#children.get(parent);
    if (known) return known;
    const children: MarqueNode[] = [];
    let run: Node[] = [];
    for (const node of parent.children) {
      if (node.type === "title") continue;
      if (node.type !== "component" && node.type !== "thematicBreak") {
        run.push(node);
        continue;
      }
      if (run.length > 0) children.push(this.#markdown(run));
      run = [];
      for (const child of this.#standingFor(node)) children.push(child);
    }
    if (run.length > 0) children.push(this.#markdown(run));
    this.#children.set(parent, children);
    return children;
  }

  #standingFor(node: Node): MarqueNode[] {
    if (node.type !== "component") {
      const rule = { type: "hr" as const, loc: this.#locate(node, node), [ORIGIN]: { nodes: [node] } };
      return [rule];
    }
    if (node.data?.derived !== "neighbours") return [this.directive(node)];
    return node.children.flatMap((member) =>
      member.type === "component" ? this.directive(member, node) : [],
    );
  }

  #markdown(nodes: Node[]): MarqueNode {
    const loc = this.#locate(nodes[0], nodes.at(-1));
    const lines = loc ? this.lines.slice(loc.start_line - 1, loc.end_line) : [];
    const content = lines.length > 0 ? dedent(lines) : nodes.map(textOf).join("\n\n");
    const made = { type: "markdown" as const, content, loc, [ORIGIN]: { nodes, content } };
    return made;
  }

  /** A built-in's modifiers have become props, so they are read again from its line. */
  #opener(node: AnyComponent): Pick<DirectiveNode, "tag" | "mods" | "name"> {
    const own = this.#directives.get(node.name);
    const loc = own ? undefined : this.#locate(node, node);
    const written = loc && OPENER.exec(this.lines[loc.start_line - 1]?.slice(loc.start_col - 1) ?? "");
    if (written) {
      const [, tag = "", mods = "", name = ""] = written;
      return {
        tag,
        mods: mods.match(/[\w-]+/g) ?? [],
        name: name.trim().replace(/^(["'])(.*)\1$/, "$2") || null,
      };
    }
    const { classes, name } = node.props;
    const children: Node[] = node.children;
    const label = node.type === "inlineComponent" ? node : children.find(({ type }) => type === "title");
    return {
      tag: own?.tag ?? node.name,
      mods: Array.isArray(classes) ? classes.map(String) : [],
      name: String(name ?? (label ? textOf(label) : "")) || null,
    };
  }

  #locate(first: Node | undefined, last: Node | undefined): Location | undefined {
    if (!first?.position || !last?.position) return undefined;
    const [start, end] = [first.position.start, last.position.end];
    return {
      start_line: start.line - this.lineOffset,
      start_col: start.column,
      end_line: end.line - this.lineOffset,
      end_col: end.column,
    };
  }
}

function dedent(lines: string[]): string {
  const indents = lines.map((line) => line.search(/\S/)).filter((indent) => indent >= 0);
  const least = indents.reduce((smallest, indent) => Math.min(smallest, indent), Number.POSITIVE_INFINITY);
  return lines.map((line) => line.slice(least)).join("\n");
}
