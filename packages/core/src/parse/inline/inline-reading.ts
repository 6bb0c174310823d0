import type { InlineContext } from "../../plugin/syntax.ts";
import { engine } from "../engine.ts";
import type { InlineText } from "../page.ts";
import { Reading } from "../reading.ts";
import type { InlineState } from "./inline-state.ts";
import { type LinkParts, linkAt } from "./links.ts";

/** What a syntax's inline rules see of the parser. */
export class InlineReading extends Reading implements InlineContext {
  readonly #state: InlineState;
  readonly #pieces: number[];

  constructor(state: InlineState, text: InlineText) {
    super(state.page, text.file);
    this.#state = state;
    this.#pieces = text.pieces;
  }

  get source(): string {
    return this.#state.src;
  }

  get end(): number {
    return this.#state.posMax;
  }

  link(start: number): LinkParts | undefined {
    return this.source[start] === "[" ? linkAt(this.#state, start, false) : undefined;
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
