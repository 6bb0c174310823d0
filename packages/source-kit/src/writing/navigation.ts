import type { MovedEntry, MovedPage } from "@marquetry/site-model";

/** The pages that a navigation lists, in its order. */
export function pagesIn(entries: MovedEntry[]): MovedPage[] {
  return entries.flatMap(({ page, children }) => [...(page ? [page] : []), ...pagesIn(children)]);
}
