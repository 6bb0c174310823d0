import { basename } from "node:path";
import type { Diagnostic, Marquetry } from "@marquetry/core";
import { messageOf } from "@marquetry/core/kit";
import { footerPieces } from "../screen/footer.ts";
import { bodyPieces } from "../screen/frame.ts";
import { atOnce, painted } from "../screen/paint.ts";
import { type Display, Stage } from "../screen/stage.ts";
import { emptyDeck, newFault, type Show } from "../show.ts";
import { press } from "../state/press.ts";
import { START, type State, settled } from "../state/state.ts";
import type { Terminal } from "./terminal.ts";

export interface PresentOptions {
  mq: Marquetry;
  /** The deck's file name. */
  name: string;
  show: Show;
  /** Reads the deck again. It may throw. */
  reload(): Show;
  display: Display;
  terminal: Terminal;
}

/** A talk in progress: where it is, and what of that the screen already shows. */
export class Presentation {
  #stage: Stage;
  #state: State;
  #problem: string | undefined;
  #onScreen = { body: "", footer: "" };
  /** The files of the last save, shown or not: the mend may be to make one of them. */
  files: string[];
  readonly #startedAt = performance.now();

  constructor(private readonly options: PresentOptions) {
    this.#stage = this.#stageFor(options.show);
    this.files = options.show.files;
    this.#state = { ...START, message: firstProblemOf(options.show) };
  }

  get show(): Show {
    return this.#stage.show;
  }

  get faults(): Diagnostic[] {
    return [...this.#stage.faults.values()];
  }

  get hasQuit(): boolean {
    return this.#state.hasQuit;
  }

  press(key: string): void {
    this.#state = press(this.#state, key, this.#stage);
  }

  /** Lays a deck out for the screen as it now is, at the same slide. */
  restage(show: Show = this.show): void {
    this.#stage = this.#stageFor(show);
    this.#state = settled(this.#state, this.#stage);
    this.#onScreen = { body: "", footer: "" };
  }

  reload(): void {
    const saved = this.#readAgain();
    this.#problem = typeof saved === "string" ? `Not reloaded: ${saved}` : undefined;
    this.#state = { ...this.#state, message: typeof saved === "string" ? undefined : firstProblemOf(saved) };
    if (typeof saved !== "string") this.restage(saved);
  }

  /** Writes only the parts that have changed. */
  draw(): void {
    const { name, display, terminal } = this.options;
    const stage = this.#stage;
    const edge = stage.layout(this.#state).body.rows;
    const status = { name, seconds: (performance.now() - this.#startedAt) / 1000, problem: this.#problem };
    const body = painted(bodyPieces(stage, this.#state), 0, edge, stage.ink);
    const footer = painted(footerPieces(stage, this.#state, status), edge, stage.size.rows, stage.ink);
    let output = body === this.#onScreen.body ? "" : (display.graphics?.clear ?? "") + body;
    if (output || footer !== this.#onScreen.footer) output += footer;
    if (output) terminal.write(atOnce(output));
    this.#onScreen = { body, footer };
  }

  /** The saved deck, or why it cannot be shown. */
  #readAgain(): Show | string {
    try {
      const saved = this.options.reload();
      this.files = saved.files;
      const fault = newFault(saved.deck, this.show.deck);
      if (fault) return summaryOf(fault, saved);
      return saved.deck.slides.length > 0 ? saved : emptyDeck(this.options.name).message;
    } catch (error) {
      return messageOf(error);
    }
  }

  #stageFor(show: Show): Stage {
    const { mq, display, terminal } = this.options;
    // A terminal that was never given a size says 0.
    const size = { columns: terminal.screen.columns || 80, rows: terminal.screen.rows || 24 };
    return new Stage(mq, show, display, size);
  }
}

function firstProblemOf(show: Show): string | undefined {
  const problem = show.deck.document.diagnostics.find(({ severity }) => severity !== "info");
  return problem && summaryOf(problem, show);
}

function summaryOf({ file, line, message }: Diagnostic, { deck }: Show): string {
  return `${file === deck.document.file ? "line " : `${basename(file)}:`}${line}: ${message}`;
}
