import { stderr } from "./streams.ts";

const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** A line that is redrawn in place. It shows only on a terminal, and only once the work has proved long. */
export class ProgressLine {
  #nextDraw = performance.now() + QUIET_START_MS;
  #visible = false;

  update(text: string): void {
    if (!stderr.isInteractive || performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MS;
    this.#visible = true;
    stderr.write(`${CLEAR_LINE}${text}`);
  }

  clear(): void {
    if (this.#visible) stderr.write(CLEAR_LINE);
    this.#visible = false;
  }
}
