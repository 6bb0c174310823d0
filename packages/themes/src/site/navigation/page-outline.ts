import type { OutlineEntry } from "../../view/wayfinding.ts";
import type { PageContext } from "../page-context.ts";

const DEFAULT_LEVELS = 3;

/** The chosen levels of headings, or by default the upper ones, without the page's own title. */
export function pageOutline({ page, settings }: PageContext, headings: OutlineEntry[]): OutlineEntry[] {
  const own = page.furniture?.outline;
  if (own === false || (!own && settings.summary === false)) return [];
  const topLevel = headings.filter(({ depth }) => depth === 1);
  const sections = topLevel.length === 1 ? headings.filter(({ depth }) => depth > 1) : headings;
  const highest = sections.reduce((least, { depth }) => Math.min(least, depth), 6);
  const [first, last] = own ?? settings.outline ?? [highest, highest + DEFAULT_LEVELS - 1];
  return sections.filter(({ depth }) => depth >= first && depth <= last);
}
