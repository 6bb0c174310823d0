import type { Edition, EmitContext, SiteModel } from "@marquetry/site-model";
import { compareText, editionsOf } from "@marquetry/source-kit";
import type { PageRecord } from "../collect/page-record.ts";
import { hashOf, MANIFEST, type Manifest, type Scope, scopeAt, textFile } from "../format/files.ts";
import { encodePage, PAGE_IDS } from "../format/postings.ts";
import { languageOf } from "../text/small-words.ts";
import type { IndexedPage } from "./join-postings.ts";
import { newsOf, trailsOf } from "./page-places.ts";
import { writeShards } from "./shards.ts";

type Collected = EmitContext<PageRecord>["collected"];
type Write = (path: string, text: string) => void;

/** Merges the pages' records into one index for each set of editions that some reader searches. */
export function writeIndex(site: SiteModel, collected: Collected, write: Write): void {
  const editions = editionsOf(site);
  const pages = writeTexts(site, collected, write);
  const scopes: Scope[] = [];
  const scopeOf = new Map<Edition, number>();
  for (const edition of editions.all) {
    const searched = editions.scopeOf(edition);
    const folder = `${hashOf(JSON.stringify(searched.map(({ id }) => id))).toString(36)}/`;
    if (!scopes.some((scope) => scope.folder === folder)) {
      const own = pages.filter((page) => searched.includes(page.edition));
      scopes.push(
        writeShards(own, { folder, language: languageOf(editions.settingsOf(edition).lang) }, write),
      );
    }
    scopeOf.set(
      edition,
      scopes.findIndex((scope) => scope.folder === folder),
    );
  }
  write(MANIFEST, JSON.stringify({ scopes, places: placesOf(site, scopeOf) } satisfies Manifest));
}

function writeTexts(
  site: SiteModel,
  collected: Collected,
  write: Write,
): (IndexedPage & { edition: Edition })[] {
  if (collected.length > PAGE_IDS) throw new Error(`Search holds at most ${PAGE_IDS} pages.`);
  const byUrl = new Map(site.pages.map((page) => [page.url, page]));
  const [trails, isNews] = [trailsOf(site), newsOf(site)];
  const taken = new Set<number>();
  return collected.flatMap(({ url, value: record }) => {
    const page = byUrl.get(url);
    if (!page) return [];
    // An id comes from the URL, so that a new page leaves the others' as they are.
    let id = hashOf(url) % PAGE_IDS;
    while (taken.has(id)) id = (id + 1) % PAGE_IDS;
    taken.add(id);
    const trail = [...(trails.get(page.file) ?? []), page.title].filter(
      (label, at, all) => label !== all[at + 1],
    );
    const head = `${JSON.stringify(url)},${JSON.stringify(trail)}`;
    for (const [part, text] of record.texts.entries()) write(textFile(id, part), `[${head},${text}]`);
    return { mark: encodePage(id, isNews(page)), record, edition: editionsOf(site).of(page) };
  });
}

/** Only the URLs at which the scope changes. The editions' prefixes serve addresses that have no page. */
function placesOf(site: SiteModel, scopeOf: Map<Edition, number>): Manifest["places"] {
  const places: Manifest["places"] = {};
  if (scopeOf.size === 1) return places;
  for (const [{ prefix }, scope] of scopeOf) places[prefix] ??= scope;
  for (const page of site.pages.toSorted((left, right) => compareText(left.url, right.url))) {
    const scope = scopeOf.get(editionsOf(site).of(page)) ?? 0;
    // A host may leave out the extension.
    const url = page.url.replace(/(?:(?<=\/)index)?\.html$/, "");
    if (scopeAt(url, places) !== scope) places[url] = scope;
  }
  return places;
}
