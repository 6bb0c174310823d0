import type { BuiltFolder, BuiltSite } from "./built-site.ts";
import { Host } from "./host.ts";
import { type MissingWords, missingWords } from "./missing-words.ts";
import { publishedIn } from "./old-site.ts";

export interface CompareOptions {
  /** The path that both sites are served under, with a slash at each end. */
  base?: string;
}

interface ComparedPage {
  /** In the old site, without the base. */
  address: string;
  /** The file that answers it in the new site, from the top, as in `/guide/index.html`. */
  now: string;
}

/** What the new site lacks of the old one. What it adds is not looked at. */
export interface Comparison {
  addresses: { total: number; lost: string[] };
  /** Of the pages whose address is kept. */
  anchors: { total: number; lost: (ComparedPage & { ids: string[] })[] };
  /** `pages` is how many were compared. */
  words: { pages: number; lost: (ComparedPage & MissingWords)[] };
}

/** Compares the addresses, anchors and words of two built sites. */
export async function compareSites(
  before: BuiltFolder,
  after: BuiltSite,
  { base = "/" }: CompareOptions = {},
): Promise<Comparison> {
  const published = await publishedIn(before, base);
  const host = new Host(after, base);
  const addresses: Comparison["addresses"] = { total: published.length, lost: [] };
  const anchors: Comparison["anchors"] = { total: 0, lost: [] };
  const words: Comparison["words"] = { pages: 0, lost: [] };

  for (const { address, spellings, content } of published) {
    const destinations = await Promise.all(spellings.map((spelling) => host.visit(spelling)));
    if (destinations.includes(undefined)) addresses.lost.push(address);
    const { address: now = address, page } = destinations.find(Boolean) ?? {};
    if (!content || !page) continue;

    anchors.total += content.ids.length;
    const ids = content.ids.filter((id) => !page.ids.has(id));
    if (ids.length > 0) anchors.lost.push({ address, now, ids });
    words.pages += 1;
    const missing = missingWords(content.passages, page.passages);
    if (missing) words.lost.push({ address, now, ...missing });
  }
  return { addresses, anchors, words };
}
