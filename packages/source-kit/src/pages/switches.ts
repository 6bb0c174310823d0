import type { PagerLink } from "@marquetry/site-model";
import { htmlText } from "../data/html-text.ts";
import { dataOf, stringOf } from "../data/loose-data.ts";

/** A page's `prev` or `next`: a switch, a label, or a table of a `link` and its `text` or `label`. */
export function pagerLinkOf(value: unknown, isShownByDefault = true): false | PagerLink | undefined {
  if (value === undefined || value === null) return isShownByDefault ? undefined : false;
  if (typeof value === "boolean") return value ? undefined : false;
  const { text, label, link } = dataOf(value);
  return { label: htmlText(text ?? label ?? value), href: stringOf(link) };
}

/** A page's own date of change, or `false` if it shows none. Undefined leaves it to Git. */
export function updatedOf(value: unknown): string | false | undefined {
  if (value === false) return false;
  const date = value instanceof Date ? value : new Date(typeof value === "string" ? value : Number.NaN);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}
