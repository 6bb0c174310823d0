import { BINDINGS } from "../state/bindings.ts";
import { widthOf } from "./cells.ts";
import type { Ink } from "./ink.ts";

const ROWS = BINDINGS.flatMap(({ help }) => (help ? [help] : []));

export function helpLines(ink: Ink): string[] {
  const column = Math.max(...ROWS.map(([keys]) => widthOf(keys))) + 3;
  return ROWS.map(([keys, meaning]) => ink.accent(keys.padEnd(column)) + meaning);
}
