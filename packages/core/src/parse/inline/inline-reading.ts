import type { InlineContext, InlineMatch, InlineRule } from "../../plugin/syntax.ts";
import { engine } from "../engine.ts";
import type { Owned } from "../grammar.ts";
import type { InlineText } from "../page.ts";
import { Reading } from "../reading.ts";
import type { InlineState } from "./inline-state.ts";
import { type LinkParts, linkAt } from "./links.ts";

/** What a syntax's inline rules see of the parser. */
export class InlineReading extends Reading implements InlineContext {
  readonly #state: InlineState;
  #pieces: number[];

  constructor(state: InlineState, text: InlineText) {
    super(state.page, text.file);
    this.#state = state;
    this.#pieces = text.pieces;
  }

  moveTo(text: InlineText): void {
    this.sourceFile = text.file;
    this.#pieces = text.pieces;
  }

  /** As `ask`, without a closure: most punctuation is offered to several rules. */
  askToRead({ syntax, rule }: Owned<InlineRule>, start: number): InlineMatch | undefined {
    this.start = start;
    try {
      return rule.read(start, this);
    } catch (error) {
      return this.failed(syntax, start, error);
    }
  }

  get source(): string {
    return this.#state.src;
  }

  get end(): number {
    return this.#state.posMax;
  }

  link(start: number): LinkParts | undefined {
    const state = this.#state;
    if (state.src[start] !== "[") return undefined;
    const parts = linkAt(state, start, false);
    state.seenLink = { start, posMax: state.posMax, parts };
    return parts;
  }

  labelEnd(start: number): number {
    return engine.helpers.parseLinkLabel(this.#state, start, false);
  }

  protected locate(offset: number): number {
    const pieces = this.#pieces;
    let low = 0;
    let high = pieces.length / 2 - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((pieces[middle * 2] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return (pieces[low * 2 + 1] as number) + offset - (pieces[low * 2] as number);
  }
}
