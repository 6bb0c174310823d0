import { createInterface } from "node:readline";
import { isatty } from "node:tty";
import { stderr } from "./streams.ts";

/** Whether someone is there to see a question and answer it. */
export function canAsk(): boolean {
  return isatty(0) && stderr.isTerminal;
}

/** Only `y` and `yes` agree. The end of input does not. */
export async function confirm(question: string): Promise<boolean> {
  stderr.write(`${question} [y/N] `);
  // The terminal edits the line itself, so there is no mode to restore after Ctrl+C.
  const lines = createInterface({ input: process.stdin, terminal: false });
  try {
    for await (const answer of lines) return /^y(?:es)?$/i.test(answer.trim());
    stderr.write("\n");
    return false;
  } finally {
    lines.close();
  }
}
