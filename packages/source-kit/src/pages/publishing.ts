import type { NavEntry, SitePage } from "@marquetry/site-model";
import { type PageHeader, textField } from "./page-header.ts";

const ALIAS_KEYS = ["aliases", "redirect_from"];

/** What a page's front matter says of how it is published, in any source. */
export function publishingOf(header: PageHeader): Pick<SitePage, "description" | "aliases"> {
  const aliases = ALIAS_KEYS.flatMap((key) => header.frontmatter[key] ?? [])
    .filter((alias) => typeof alias === "string" || typeof alias === "number")
    .map(String);
  return { description: textField(header, "description"), aliases: aliases.filter(Boolean) };
}

/** The files of the pages that are marked `draft`. */
export function draftsAmong(headers: PageHeader[]): Set<string> {
  const isDraft = (header: PageHeader): boolean =>
    header.frontmatter.draft === true || /^(?:true|yes)$/i.test(textField(header, "draft") ?? "");
  return new Set(headers.filter(isDraft).map(({ file }) => file));
}

/** A draft's finished children take its place. A heading over nothing but drafts goes with them. */
export function navigationWithout(drafts: Set<string>, entries: NavEntry[]): NavEntry[] {
  return entries.flatMap((entry) => {
    const children = navigationWithout(drafts, entry.children);
    if (entry.page !== undefined && drafts.has(entry.page)) return children;
    const emptied = children.length === 0 && entry.children.length > 0;
    return emptied && !entry.page && !entry.href ? [] : [{ ...entry, children }];
  });
}
