import type { Diagnostic, Document, Marquetry } from "@marquetry/core";
import type { ColorDepth } from "@marquetry/render-terminal";
import { notesDocument, slideDocument } from "../deck/deck.ts";
import { findSlide, patternOf } from "../deck/search.ts";
import { isComment } from "../deck/stops.ts";
import type { Show } from "../show.ts";
import type { Outline, Place, State } from "../state/state.ts";
import { plain } from "./cells.ts";
import { helpLines } from "./help.ts";
import { Ink } from "./ink.ts";
import { type Area, inset, type Layout, layoutOf, type Size } from "./layout.ts";
import { type Drawing, type Graphics, Pictures } from "./pictures.ts";

/** What the terminal can do. */
export interface Display {
  colors: ColorDepth;
  hyperlinks: boolean;
  graphics?: Graphics;
}

const LINES_ABOVE_MATCH = 3;
const MOST_TITLE_BLOCKS = 4;

/** One deck laid out for one size of screen. Each slide is rendered when it is first needed. */
export class Stage implements Outline {
  readonly ink: Ink;
  readonly slideCount: number;
  /** What went wrong in rendering, each once. */
  readonly faults = new Map<string, Diagnostic>();
  readonly #drawings = new Map<string, Drawing>();

  constructor(
    private readonly mq: Marquetry,
    readonly show: Show,
    private readonly display: Display,
    readonly size: Size,
  ) {
    this.ink = new Ink(show.theme, display.colors);
    this.slideCount = show.deck.slides.length;
  }

  layout({ showsNotes }: State): Layout {
    return layoutOf(this.size, showsNotes);
  }

  slide(state: State): Drawing {
    const { slide, step, showsNotes } = state;
    const document = (): Document => slideDocument(this.show.deck, slide, step);
    return this.#drawing(`${slide} ${step} ${showsNotes}`, document, this.layout(state).slide);
  }

  notes(state: State): Drawing {
    const area = this.layout(state).notes?.text;
    if (!area) return { lines: [], pictures: new Map() };
    return this.#drawing(`notes ${state.slide}`, () => notesDocument(this.show.deck, state.slide), area);
  }

  /** A top heading with a few lines of text at most, or a heading alone. */
  isTitle(index: number): boolean {
    const blocks = this.show.deck.slides[index]?.blocks.filter((block) => !isComment(block)) ?? [];
    const [first] = blocks;
    if (first?.type !== "heading" || (first.depth > 1 && blocks.length > 1)) return false;
    return (
      blocks.length <= MOST_TITLE_BLOCKS &&
      blocks.every(({ type }) => type === "heading" || type === "paragraph")
    );
  }

  stepsOf(slide: number): number {
    return this.show.deck.slides[slide]?.steps ?? 1;
  }

  roomOf(state: State): ReturnType<Outline["roomOf"]> {
    const { body, slide, notes } = this.layout(state);
    const hidden = (lines: string[], rows: number): number => Math.max(0, lines.length - rows);
    return {
      slide: hidden(this.slide(state).lines, slide.rows),
      notes: hidden(this.notes(state).lines, notes?.text.rows ?? 0),
      help: hidden(helpLines(this.ink), inset(body, 1, 0).rows),
      page: slide.rows,
    };
  }

  find(query: string, from: State, direction: 1 | -1): Place | undefined {
    const found = findSlide(this.show.deck, query, from.slide, direction);
    if (!found) return undefined;
    const { lines } = this.slide({ ...from, ...found });
    const text = lines.map(plain).join("\n");
    const line = text.slice(0, Math.max(0, text.search(patternOf(query)))).split("\n").length - 1;
    return { ...found, scroll: line < this.layout(from).slide.rows ? 0 : line - LINES_ABOVE_MATCH };
  }

  #drawing(key: string, document: () => Document, area: Area): Drawing {
    const drawing = this.#drawings.get(key) ?? this.#render(document(), area);
    this.#drawings.set(key, drawing);
    return drawing;
  }

  #render(document: Document, area: Area): Drawing {
    const { colors, hyperlinks, graphics } = this.display;
    const pictures = new Pictures(graphics, area);
    const options = { width: area.columns, colors, hyperlinks, theme: this.show.theme, image: pictures.draw };
    const { output, diagnostics } = this.mq.render(document, "terminal", options);
    for (const fault of diagnostics) this.faults.set(`${fault.line} ${fault.message}`, fault);
    const text = output.trimEnd() || this.ink.warning(diagnostics[0]?.message ?? "");
    return pictures.placedIn(text === "" ? [] : text.split("\n"));
  }
}
