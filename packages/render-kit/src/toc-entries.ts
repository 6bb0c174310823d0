import type { OutlineEntry, Props } from "@marquetry/core";

const USUAL_DEPTH = 3;

/** The headings of a page's outline that a `toc` with these props lists. */
export function tocEntries(outline: OutlineEntry[], { depth, levels, start, end }: Props): OutlineEntry[] {
  const number = (value: unknown) => (typeof value === "number" ? value : undefined);
  // A lone top heading is the page's title, not one of its parts.
  const hasPageTitle = outline[0]?.depth === 1 && outline.findLastIndex((entry) => entry.depth === 1) === 0;
  return outline
    .slice(hasPageTitle ? 1 : 0)
    .slice(number(start), number(end))
    .filter((entry) => entry.depth <= (number(depth) ?? USUAL_DEPTH))
    .filter((entry) => !Array.isArray(levels) || levels.includes(entry.depth));
}
