import { type FootnoteDefinition, walk } from "@marquetry/core";
import { dashes } from "../layout/box.ts";
import { hang } from "../layout/flow.ts";
import type { Page } from "../page.ts";
import { DIM, type Line, type Span, type Style, span } from "../text/spans.ts";
import { drawBlocks } from "./blocks.ts";

const NUMBER: Style = { color: "cyan" };
const RULE_CELLS = 12;

/** Numbers footnotes in the order of their first reference, and lists them at the end of the page. */
export class Footnotes {
  readonly #page: Page;
  readonly #numbers = new Map<FootnoteDefinition, number>();
  /** Filled when the first footnote is met, so that other pages are spared the walk. */
  #defined: Map<string, FootnoteDefinition> | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  noteDefinition(): void {
    this.#definitions();
  }

  drawReference(identifier: string): Span {
    const definition = this.#definitions().get(identifier);
    return definition ? span(`[${this.#numberOf(definition)}]`, NUMBER) : span(`[^${identifier}]`);
  }

  drawSection(width: number): Line[] {
    // A whole page also shows those that nothing refers to. A part of one, such as a slide, does not.
    if (this.#page.options.header) for (const unused of this.#defined?.values() ?? []) this.#numberOf(unused);
    const notes: Line[][] = [];
    // A footnote may refer to others, so the map grows while it is drawn.
    for (const [{ children }, number] of this.#numbers) {
      const marker = [span(`[${number}] `, NUMBER)];
      notes.push(hang(marker, width, (inner) => drawBlocks(children, inner, this.#page)));
    }
    return notes.length > 0 ? [[span(dashes(Math.min(RULE_CELLS, width)), DIM)], ...notes.flat()] : [];
  }

  #numberOf(definition: FootnoteDefinition): number {
    const number = this.#numbers.get(definition) ?? this.#numbers.size + 1;
    this.#numbers.set(definition, number);
    return number;
  }

  #definitions(): Map<string, FootnoteDefinition> {
    if (this.#defined) return this.#defined;
    const defined = new Map<string, FootnoteDefinition>();
    walk(this.#page.document.tree, (node) => {
      if (node.type === "footnoteDefinition" && !defined.has(node.identifier))
        defined.set(node.identifier, node);
    });
    this.#defined = defined;
    return defined;
  }
}
