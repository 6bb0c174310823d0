import { type FootnoteDefinition, type FootnoteReference, walk } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import type { Page } from "../page.ts";
import { drawBlocks } from "./blocks.ts";

interface Footnote {
  definition: FootnoteDefinition;
  file: string | undefined;
  /** 0 until the first reference. */
  number: number;
  references: number;
}

/** Numbers footnotes in the order of their first reference, and lists them at the end of the page. */
export class Footnotes {
  readonly #page: Page;
  readonly #used: Footnote[] = [];
  /** Filled when the first footnote is met, so that other pages are spared the walk. */
  #defined: Map<string, Footnote> | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  noteDefinition(): void {
    this.#definitions();
  }

  drawReference({ identifier, props }: FootnoteReference): string {
    const footnote = this.#definitions().get(identifier);
    if (!footnote) return escapeHtml(`[^${identifier}]`);
    footnote.number ||= this.#used.push(footnote);
    const { number } = footnote;
    const id = referenceId(number, ++footnote.references);
    const link = `<a href="#${itemId(footnote)}" id="${id}" data-footnote-ref>${number}</a>`;
    const own = typeof props?.id === "string" ? ` id="${escapeHtml(this.#page.authorId(props.id))}"` : "";
    return `<sup class="footnote-ref"${own}>${link}</sup>`;
  }

  drawSection(): string {
    // A footnote may refer to others, so the list grows, and back links are known only afterwards.
    const bodies = new Map<Footnote, string>();
    for (const footnote of this.#used) {
      this.#page.file = footnote.file;
      bodies.set(footnote, drawBlocks(footnote.definition.children, footnote.definition, this.#page));
    }
    this.#page.file = undefined;
    this.#reportUnused();
    if (bodies.size === 0) return "";

    const label = escapeHtml(this.#page.words("footnotes"));
    let html = `<section class="footnotes" data-footnotes aria-label="${label}">\n<ol>\n`;
    for (const [footnote, body] of bodies) html += drawItem(footnote, body, this.#page);
    return `${html}</ol>\n</section>\n`;
  }

  #definitions(): Map<string, Footnote> {
    if (this.#defined) return this.#defined;
    const defined = new Map<string, Footnote>();
    walk(this.#page.document.tree, (node, _parent, file) => {
      if (node.type === "footnoteDefinition" && !defined.has(node.identifier)) {
        defined.set(node.identifier, { definition: node, file, number: 0, references: 0 });
      }
    });
    this.#defined = defined;
    return defined;
  }

  #reportUnused(): void {
    for (const { definition, file, number } of this.#defined?.values() ?? []) {
      if (number > 0) continue;
      const problem = {
        id: "footnote-unused",
        message: `Nothing refers to the footnote "${definition.identifier}", so it is not shown.`,
        hint: `Write [^${definition.identifier}] where it applies, or remove it.`,
      };
      this.#page.report(problem, definition, file);
    }
  }
}

function drawItem(footnote: Footnote, body: string, page: Page): string {
  const { number, references } = footnote;
  let links = "";
  for (let use = 1; use <= references; use++) {
    const label = escapeHtml(page.words("footnote_back", { number: use > 1 ? `${number}-${use}` : number }));
    const attributes = `class="footnote-backref" data-footnote-backref aria-label="${label}"`;
    links += ` <a href="#${referenceId(number, use)}" ${attributes}>↩${use > 1 ? `<sup>${use}</sup>` : ""}</a>`;
  }
  const end = "</p>\n";
  const opened = body.endsWith(end) ? body.slice(0, -end.length) : `${body}<p>`;
  // One that has a name of its own answers to its number too.
  const numbered = itemId(footnote) === `mq:fn-${number}` ? "" : `<span id="mq:fn-${number}"></span>`;
  return `<li id="${itemId(footnote)}">\n${opened}${numbered}${links}${end}</li>\n`;
}

function itemId({ definition, number }: Footnote): string {
  const id = definition.props?.id;
  return typeof id === "string" ? escapeHtml(id) : `mq:fn-${number}`;
}

function referenceId(number: number, use: number): string {
  return use > 1 ? `mq:fnref-${number}-${use}` : `mq:fnref-${number}`;
}
