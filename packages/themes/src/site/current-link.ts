import type { HeaderItem } from "@marquetry/site-model";
import { splitAddress } from "@marquetry/source-kit";
import type { PageContext } from "./page-context.ts";

/** A link's own page beats a `match`, which beats a shared tab, which beats a shared folder. */
const RANK = { page: 4e6, match: 3e6, tab: 2e6, folder: 1e6 };

/** Finds the header's link to the part of the site that a page is in. */
export class CurrentLink {
  private readonly patterns = new Map<string, RegExp | undefined>();

  /** Its place among `links`, or -1. A link to the home page is current only there. */
  indexIn(links: HeaderItem[], context: PageContext, homeUrl: string): number {
    const ranks = links.map((link) => this.rankOf(link, context, homeUrl));
    const best = Math.max(0, ...ranks);
    return best > 0 ? ranks.indexOf(best) : -1;
  }

  private rankOf(
    { href = "", match }: HeaderItem,
    { page, sharesTab }: PageContext,
    homeUrl: string,
  ): number {
    const pattern = match === undefined ? undefined : this.patternOf(match);
    if (pattern && !pattern.test(page.url)) return 0;
    if (href === page.url) return RANK.page;
    const nearness = sharedLength(href, page.url);
    if (pattern) return RANK.match + nearness;
    const { path, anchor } = splitAddress(href);
    if (anchor || !path.startsWith("/")) return 0;
    if (sharesTab(path)) return RANK.tab + nearness;
    const folder = path.replace(/index\.html$/, "");
    const isAbove = folder.endsWith("/") && page.url.startsWith(folder);
    return isAbove && !homeUrl.startsWith(folder) ? RANK.folder + nearness : 0;
  }

  private patternOf(match: string): RegExp | undefined {
    if (!this.patterns.has(match)) this.patterns.set(match, compiled(match));
    return this.patterns.get(match);
  }
}

function compiled(match: string): RegExp | undefined {
  try {
    return new RegExp(match);
  } catch {
    return undefined;
  }
}

function sharedLength(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}
