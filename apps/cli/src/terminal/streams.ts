import { writeSync } from "node:fs";
import { isatty } from "node:tty";

/** Writes are synchronous and whole, so nothing is still in a buffer when the process ends. */
export class OutputStream {
  readonly isTerminal: boolean;
  readonly #descriptor: number;
  #closed = false;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
    this.isTerminal = isatty(descriptor);
  }

  /** Whether escape sequences are understood. */
  get isInteractive(): boolean {
    return this.isTerminal && process.env.TERM !== "dumb";
  }

  write(content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    let written = 0;
    while (written < bytes.length && !this.#closed) {
      try {
        written += writeSync(this.#descriptor, bytes, written);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // A reader that has left, like `head`, is no fault. A slow one is waited for.
        if (code === "EPIPE") this.#closed = true;
        else if (code === "EAGAIN") Bun.sleepSync(1);
        else throw error;
      }
    }
  }
}

export const stdout = new OutputStream(1);
export const stderr = new OutputStream(2);
