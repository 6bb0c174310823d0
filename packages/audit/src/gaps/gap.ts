/** Worst first. */
export const GAP_KINDS = [
  "addresses",
  "anchors",
  "errors",
  "programs",
  "components",
  "code",
  "words",
  "content",
  "unread",
  "links",
  "warnings",
] as const;

export type GapKind = (typeof GAP_KINDS)[number];

/** All that did not come through for one kind of reason. */
export interface Gap {
  kind: GapKind;
  count: number;
  /** The most frequent first. */
  items: GapItem[];
}

export interface GapItem {
  /** A component, a plugin, an address, or else the id of a finding. */
  name: string;
  count: number;
  message: string;
  /** The first place: `file:line`, or an address of the old site. */
  place: string;
  remedy: string;
}

/** Joins the items that have one name. Nothing, if there are none. */
export function gapOf(kind: GapKind, found: GapItem[]): Gap[] {
  const byName = new Map<string, GapItem>();
  for (const item of found) {
    const first = byName.get(item.name);
    if (first) first.count += item.count;
    else byName.set(item.name, { ...item });
  }
  const items = [...byName.values()].sort((left, right) => right.count - left.count);
  const count = items.reduce((sum, item) => sum + item.count, 0);
  return count > 0 ? [{ kind, count, items }] : [];
}
