import type { Component, Props } from "@marquetry/core";

/** Docusaurus's `toc` lists the headings of these levels. */
const LEVELS = [2, 3, 4, 5, 6];
/** Is matched against code without its spaces. */
const SELECTION =
  /^(?:props\.)?toc(?:\.slice\((-?\d+)?(?:,(-?\d+))?\))?(?:\.filter\(\(?[\w{}]+\)?=>(.+)\))?$/;
const COMPARISON = /^(?:\w+\.)?level(===?|!==?|[<>]=?)(\d)$/;

/** The props of a `toc` for `toc.slice(1)`, a filter by level, or one after the other. Undefined for other code. */
export function readSelection(code: string): Props | undefined {
  const match = SELECTION.exec(code.replace(/\s/g, ""));
  if (!match) return undefined;
  const [, start, end, condition] = match;
  const choices = condition?.split("||").map((choice) => choice.split("&&"));
  if (choices?.flat().some((test) => !COMPARISON.test(test))) return undefined;
  const passes = (level: number) => choices?.some((tests) => tests.every((test) => holds(test, level)));
  return {
    ...(Number(start) ? { start: Number(start) } : {}),
    ...(end !== undefined && { end: Number(end) }),
    ...(choices && { levels: LEVELS.filter(passes) }),
  };
}

function holds(comparison: string, level: number): boolean {
  const [, operator = "", written] = COMPARISON.exec(comparison) ?? [];
  const bound = Number(written);
  if (operator.startsWith("!")) return level !== bound;
  return operator.includes(level === bound ? "=" : level < bound ? "<" : ">");
}

/** Says `minHeadingLevel` with `levels`. */
export function applyLeastLevel(props: Props): void {
  const least = Number(props.minHeadingLevel);
  delete props.minHeadingLevel;
  if (!(least > 2)) return;
  const levels = Array.isArray(props.levels) ? props.levels : LEVELS;
  props.levels = levels.filter((level) => Number(level) >= least);
}

/** The tag for a table of contents that lists only some headings. */
export function writeSelection({ props: { start, end, levels, depth } }: Component): string | undefined {
  const bounds = end === undefined ? start : `${start ?? 0}, ${end}`;
  const slice = bounds === undefined ? "" : `.slice(${bounds})`;
  const tests = Array.isArray(levels) ? levels.map((level) => `level === ${level}`).join(" || ") : "";
  const filter = tests && `.filter(({ level }) => ${tests})`;
  if (!slice && !filter) return undefined;
  return `<TOCInline toc={toc${slice}${filter}}${depth === undefined ? "" : ` maxHeadingLevel={${depth}}`} />`;
}
