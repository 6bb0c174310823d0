import type { OutputStream } from "./streams.ts";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;

export type Style = keyof typeof CODES;

/** Styles text for a stream: only on a terminal, and never under NO_COLOR. */
export function paint(stream: OutputStream, style: Style, text: string): string {
  return stream.isInteractive && !process.env.NO_COLOR ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}
