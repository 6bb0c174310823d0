import { isRecord, scalarText } from "@marquetry/core/kit";

/** An entry of a navigation as it is written, in whichever file. */
export interface Item {
  label?: string;
  /** A page, a folder, a pattern or an address. */
  target?: string;
  children: Item[];
}

/** Reads `a.md`, `Label: a.md` and `Label: [entries]`, in a list or a table. */
export function itemsOf(nav: unknown): Item[] {
  if (Array.isArray(nav)) return nav.flatMap(itemsOf);
  if (!isRecord(nav)) return scalarText(nav) ? [{ target: scalarText(nav), children: [] }] : [];
  if (typeof nav.glob === "string" && nav.glob.includes("*")) return itemsOf(nav.glob);
  return Object.entries(nav).map(([label, value]) => {
    const target = scalarText(value);
    return { label, target, children: target === undefined ? itemsOf(value) : [] };
  });
}
