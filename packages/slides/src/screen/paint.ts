import type { Piece } from "./frame.ts";
import type { Ink } from "./ink.ts";

/** The sequences that wipe the rows from `top` up to `bottom`, and then write the pieces. */
export function painted(pieces: Piece[], top: number, bottom: number, ink: Ink): string {
  let output = ink.ground;
  for (let row = top; row < bottom; row++) output += `${moveTo(row, 0)}\x1b[2K`;
  for (const { row, column, text } of pieces) output += moveTo(row, column) + ink.onGround(text);
  return output;
}

/** A terminal that knows these marks shows what is between them all at once. */
export function atOnce(output: string): string {
  return `\x1b[?2026h${output}\x1b[?2026l`;
}

function moveTo(row: number, column: number): string {
  return `\x1b[${row + 1};${column + 1}H`;
}
