import type { AnyComponent, Document, Marquetry, Node, Parent } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import type { HtmlContext } from "@marquetry/render-html";
import type { MarqueNode, RenderArguments, RenderOptions } from "./api.ts";
import { BuiltInReadings } from "./built-in-reading.ts";
import { type Directive, failureOf } from "./directive.ts";
import { originOf, PageView } from "./page-view.ts";
import { type Place, renderMarkdown, renderNodes, type Scope } from "./render-nodes.ts";

const HEADING_ANCHOR = /<a class="mq-heading-anchor"[^>]*><\/a>/g;

/** The directives that one parent holds. They share their options. */
interface Family {
  opts: RenderOptions;
  siblings: MarqueNode[];
  indexes: Map<Node | undefined, number>;
  lastDrawn: number;
}

/** Calls directives' `render` functions with what Marque would give them. */
export class DirectiveDrawer {
  readonly #directives: ReadonlyMap<string, Directive>;
  readonly #reader: (without?: string) => Marquetry;
  readonly #builtIns: BuiltInReadings;
  readonly #views = new WeakMap<Document, PageView>();
  readonly #families = new WeakMap<Parent, Family>();
  readonly #places = new WeakMap<Node, Place>();

  /** `reader` parses as the site does, or as it would without one of its directives. */
  constructor(directives: ReadonlyMap<string, Directive>, reader: (without?: string) => Marquetry) {
    this.#directives = directives;
    this.#reader = reader;
    this.#builtIns = new BuiltInReadings(reader);
  }

  draw(directive: Directive, node: AnyComponent, html: HtmlContext): string {
    try {
      // A directive may write a page's words into its HTML as they are.
      if (html.document.safe) throw new Error("directives do not run on text that is read in safe mode");
      const drawn: unknown = directive.definition.render(this.#argumentsFor(node, html));
      if (typeof drawn !== "string") throw new TypeError("it must return a string of HTML");
      // Such headings label a box, and a link cannot hold another.
      const isBox = /^\s*<a\s/.test(drawn) || directive.tag === "card" || directive.tag === "stat";
      return isBox ? drawn.replace(HEADING_ANCHOR, "") : drawn;
    } catch (error) {
      const builtIn = this.#builtIns.find(directive.tag, node, html);
      const outcome = builtIn ? "The built-in is drawn instead." : "Only its content is shown.";
      html.report(failureOf(directive, "render", error, `${outcome} Mend the directive.`));
      return builtIn ? html.render(builtIn) : drawContent(node, html);
    }
  }

  #argumentsFor(node: AnyComponent, html: HtmlContext): RenderArguments {
    const view = this.#views.get(html.document) ?? new PageView(html.document, this.#directives);
    this.#views.set(html.document, view);
    const place = this.#places.get(node) ?? this.#placeOf(node, html, view);
    this.#places.delete(node);
    const { node: own, opts, ...surroundings } = place;
    const scope: Scope = { html, place, places: this.#places, reader: this.#reader };
    let children: string | undefined;
    return {
      tag: own.tag,
      mods: own.mods,
      name: own.name,
      nodes: own.children,
      node: own,
      opts,
      // Lazy, or a directive that draws `nodes` itself would have its body drawn twice at every level.
      get children() {
        children ??= node.type === "component" ? renderNodes(own.children, opts, scope) : html.body();
        return children;
      },
      ctx: {
        ...surroundings,
        renderNodes: (nodes, options) => renderNodes(nodes ?? [], { ...opts, ...options }, scope),
        renderMarkdown: (text) => renderMarkdown(String(text ?? ""), scope),
        escapeAttr,
        escapeHtml: (value) => escapeAttr(value).replaceAll("'", "&#39;"),
      },
    };
  }

  /** Where a directive stands when no other directive is drawing it. */
  #placeOf(node: AnyComponent, html: HtmlContext, view: PageView): Place {
    const { parent } = html;
    const resolveHref = (href: string) => html.resolve(String(href ?? ""));
    const fresh = { resolveHref, _mqSourceLines: view.lines, _stepCounter: 1 };
    if (node.type === "inlineComponent") {
      return { node: view.directive(node), opts: fresh, siblings: [], index: -1, parentNode: null };
    }
    let family = this.#families.get(parent);
    // Going back means that the page is being drawn again.
    if (!family || html.index <= family.lastDrawn) {
      const siblings = view.childrenOf(parent);
      const indexes = new Map(siblings.map((sibling, index) => [originOf(sibling)?.nodes[0], index]));
      family = { opts: fresh, siblings, indexes, lastDrawn: -1 };
      this.#families.set(parent, family);
    }
    family.lastDrawn = html.index;
    const { opts, siblings, indexes } = family;
    opts.resolveHref = resolveHref;
    const parentNode: MarqueNode =
      parent.type === "component" ? view.directive(parent) : { type: "root", children: siblings };
    return { node: view.directive(node), opts, siblings, index: indexes.get(node) ?? -1, parentNode };
  }
}

function drawContent(node: AnyComponent, html: HtmlContext): string {
  const name = html.escape(node.props.name);
  if (node.type === "inlineComponent") return name + html.body();
  const title = name && `<p class="mq-unknown-title">${name}</p>`;
  return `<div${html.attributes("mq-unknown")}>${title}${html.body()}</div>`;
}

/** As in Marque, 0 and false give nothing. */
function escapeAttr(value: unknown): string {
  return escapeHtml(String(value || ""));
}
