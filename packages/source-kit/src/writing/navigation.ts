import type { Edition, MovedEntry, MovedPage } from "@marquetry/site-model";

/** The pages that a navigation lists, in its order. */
export function pagesIn(entries: MovedEntry[]): MovedPage[] {
  return entries.flatMap(({ page, children }) => [...(page ? [page] : []), ...pagesIn(children)]);
}

/** What to call an edition where the tool has no menu for it, as in "2.0 Français". Empty for a plain site's. */
export function editionLabelOf({ version, language }: Edition): string {
  return [version?.label ?? version?.name, language?.label ?? language?.lang].filter(Boolean).join(" ");
}
