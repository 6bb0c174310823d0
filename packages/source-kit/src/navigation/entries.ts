import type { NavEntry } from "@marquetry/site-model";

/** The file of the first page in reading order. */
export function firstPageOf(entries: NavEntry[]): string | undefined {
  for (const entry of entries) {
    const page = entry.page ?? firstPageOf(entry.children);
    if (page !== undefined) return page;
  }
  return undefined;
}
