import type { ApiReference, NavEntry, SiteModel } from "@marquetry/site-model";
import { Editions, outputFileOf } from "@marquetry/source-kit";

function find(
  entries: NavEntry[],
  isWanted: (entry: NavEntry) => boolean,
): [NavEntry[], NavEntry] | undefined {
  for (const entry of entries) {
    const found: [NavEntry[], NavEntry] | undefined = isWanted(entry)
      ? [entries, entry]
      : find(entry.children, isWanted);
    if (found) return found;
  }
  return undefined;
}

/** Puts entries at their slot, or under an entry that leads to the overview, or else at the end. */
export function placeEntries(
  model: SiteModel,
  { navigation, edition, urls }: ApiReference,
  entries: NavEntry[],
): void {
  const slot = navigation ? navigation.slot : undefined;
  const [siblings, marker] =
    (slot !== undefined && find(model.navigation, (entry) => entry.slot === slot)) || [];
  if (siblings && marker) {
    // The slot stays until the end, since several specs may share it.
    const top = siblings === model.navigation ? { edition: marker.edition ?? edition } : {};
    siblings.splice(siblings.indexOf(marker), 0, ...entries.map((entry) => ({ ...entry, ...top })));
    return;
  }
  const editions = new Editions(model);
  const [only] = entries.length === 1 ? entries : [];
  const isOverview = ({ page, url }: NavEntry): boolean =>
    page === undefined
      ? url !== undefined && outputFileOf(url) === outputFileOf(urls.overview ?? "")
      : page === only?.page;
  const [, holder] = (only?.page && find(editions.navigationOf(editions.of({ edition })), isOverview)) || [];
  if (holder && only) {
    Object.assign(holder, {
      page: only.page,
      url: undefined,
      children: [...holder.children, ...only.children],
    });
  } else model.navigation.push(...entries.map((entry) => ({ ...entry, edition })));
}

export function removeSlots(entries: NavEntry[]): NavEntry[] {
  return entries.filter((entry) => {
    const isGroup = entry.children.length > 0 && !(entry.page ?? entry.href ?? entry.url);
    entry.children = removeSlots(entry.children);
    // A group that held only the slot of a spec that cannot be read goes with it.
    return entry.slot === undefined && !(isGroup && entry.children.length === 0);
  });
}
