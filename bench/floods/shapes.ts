import type { Notation, Shape } from "./notation.ts";
import { COMPONENTS } from "./notations/components.ts";
import { MARKDOWN } from "./notations/markdown.ts";
import { MKDOCS } from "./notations/mkdocs.ts";
import { TOOLS } from "./notations/tools.ts";

/** A page made to be slow. Its length follows `size`, in characters. */
interface Flood {
  name: string;
  dialect: string;
  make(size: number): string;
}

export const NOTATIONS: Notation[] = [...MARKDOWN, ...COMPONENTS, ...MKDOCS, ...TOOLS];

function repeat(unit: string, size: number): string {
  // Numbers of one width keep the larger page at ten times the smaller.
  const numbered = (index: number): string => unit.replaceAll("№", index.toString(36).padStart(4, "0"));
  return Array.from({ length: Math.ceil(size / numbered(0).length) }, (_, index) => numbered(index)).join("");
}

function floodOf(dialect: string, shape: Shape): Flood {
  const parts = typeof shape === "string" ? ["", shape] : shape;
  const units = Math.floor(parts.length / 2);
  const join = (fill: (unit: string) => string): string =>
    parts.map((part, index) => (index % 2 === 1 ? fill(part) : part)).join("");
  return {
    name: `${dialect} ${JSON.stringify(join((unit) => `‹${unit}›`))}`,
    dialect,
    make: (size) => join((unit) => repeat(unit, size / units)),
  };
}

function floodsOf({ syntaxes: _, dialect, ...kinds }: Notation): Flood[] {
  return Object.values(kinds).flatMap((shapes) => shapes.map((shape) => floodOf(dialect, shape)));
}

export function floodsNamed(text: string): Flood[] {
  return NOTATIONS.flatMap(floodsOf).filter(({ name }) => name.includes(text));
}
