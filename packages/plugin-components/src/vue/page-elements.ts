import type { AnyComponent, Node, Parent, Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { ParsedPage } from "@marquetry/site-model";
import { isAbout } from "../drawing/replace-uses.ts";
import type { Workshop } from "../drawing/workshop.ts";
import type { Element } from "../elements/element.ts";
import { holdsInlines } from "../elements/flow.ts";
import { nodesOf } from "../elements/nodes-of.ts";
import { type Failure, reasonOf } from "./failure.ts";
import type { PageTemplate } from "./page-template.ts";
import type { Passage } from "./passages.ts";

/**
 * An element, or one of the page's nodes with new children, or else what was not drawn: a `use` in the page, or
 * a part of a component.
 */
export type VueElement =
  | string
  | { slot: number }
  | { html: string }
  | { tag: string; children: VueElement[] }
  | { builtIn: string; children: VueElement[] }
  | { node: number; children: VueElement[] }
  | Undrawn;

interface Undrawn {
  use?: number;
  name?: string;
  failure?: Failure;
  children: VueElement[];
}

const OF_THE_TAG = /^(?:component-unknown|prop-|child-outside|content-outside)/;

/** Puts what Vue drew in place of a page's passages, and brings the page's diagnostics in step. */
export class PassageReplacer {
  private readonly page: ParsedPage;
  private readonly template: PageTemplate;
  private readonly workshop: Workshop;
  private readonly slots: Node[][];

  constructor(page: ParsedPage, template: PageTemplate, workshop: Workshop) {
    this.page = page;
    this.template = template;
    this.workshop = workshop;
    this.slots = template.held.map((node) => [node]);
  }

  replace(passage: Passage, elements: VueElement[], uses: PageTemplate["uses"]): void {
    const { parent, nodes } = passage;
    for (const { node, file } of uses) if (node.type !== "html") this.forget(node, file);
    const drawn = this.nodes(elements, holdsInlines(parent), passage);
    const children = parent.children as Node[];
    children.splice(children.indexOf(nodes[0] as Node), nodes.length, ...drawn);
  }

  /** The passage stays as it is written. */
  fail(passage: Passage, failure: Failure, uses: PageTemplate["uses"]): void {
    if (uses.length === 0) this.note(failure, passage);
    for (const use of uses) {
      if (use.node.type !== "html") this.forget(use.node, use.file);
      this.report(this.notDrawn(use.name, failure), use.node, use.file);
    }
  }

  private nodes(elements: VueElement[], inline: boolean, passage: Passage): Node[] {
    const drawing = { elements: this.plain(elements, inline, passage), slots: this.slots };
    const position = passage.nodes[0]?.position ?? passage.parent.position;
    return nodesOf(drawing, { page: this.page, inline, position });
  }

  private plain(elements: VueElement[], inline: boolean, passage: Passage): Element[] {
    return elements.flatMap((element): Element[] => {
      if (typeof element === "string" || !("children" in element)) return [element];
      if ("tag" in element || "builtIn" in element)
        return [{ ...element, children: this.plain(element.children, inline, passage) } as Element];
      if (!("node" in element)) return this.undrawn(element, inline, passage);
      const node = this.template.held[element.node] as Parent;
      const children = this.nodes(element.children, holdsInlines(node), passage);
      return [this.slotFor({ ...node, children } as Node)];
    });
  }

  private undrawn(element: Undrawn, inline: boolean, passage: Passage): Element[] {
    const { failure, children } = element;
    const use = this.template.uses[element.use ?? -1];
    if (!use) {
      this.note(failure ?? { message: `there is no component "${element.name}"` }, passage);
      return this.plain(children, inline, passage);
    }
    this.report(this.notDrawn(use.name, failure), use.node, use.file);
    if (use.node.type === "html") return this.plain(children, inline, passage);
    const node = use.node as AnyComponent;
    const title = (node.children as Node[]).filter(({ type }) => type === "title");
    const content = this.nodes(children, node.type === "inlineComponent", passage);
    return [this.slotFor({ ...node, children: [...title, ...content] } as Node)];
  }

  private slotFor(node: Node): Element {
    return { slot: this.slots.push([node]) - 1 };
  }

  private notDrawn(name: string, failure: Failure | undefined): Problem {
    const reason = failure && reasonOf(failure, this.workshop);
    return {
      id: "component-unknown",
      message: reason
        ? `The component "${name}" cannot be drawn, so only its content shows: ${reason}`
        : `There is no component "${name}", so only its content shows.`,
      hint: `Write it in Markdown as \`components/${name}.md\`, which is then used instead.`,
    };
  }

  private note(failure: Failure, { nodes, parent, file }: Passage): void {
    const message = `Part of what Vue would draw here is left out: ${reasonOf(failure, this.workshop)}`;
    const hint = "Write out in the page whatever it would have filled in.";
    this.report(
      { id: "component-incomplete", severity: "info", message, hint },
      nodes[0]?.position ? nodes[0] : parent,
      file,
    );
  }

  private report(problem: Problem, { position }: Node, file: string | undefined): void {
    const { diagnostics, file: ownFile } = this.page.document;
    const found = diagnose(problem, file ?? ownFile, position);
    const isSame = ({ message, line }: typeof found): boolean =>
      message === found.message && line === found.line;
    if (!diagnostics.some(isSame)) diagnostics.push(found);
  }

  private forget(node: Node, file: string | undefined): void {
    const { document } = this.page;
    document.diagnostics = document.diagnostics.filter(
      (found) =>
        !(OF_THE_TAG.test(found.id) && found.file === (file ?? document.file) && isAbout(node, found)),
    );
  }
}
