import type { SearchEngine, SearchHit } from "@marquetry/site-model";
import {
  MANIFEST,
  type Manifest,
  SECTIONS_A_FILE,
  scopeAt,
  type TextFile,
  textFile,
} from "../format/files.ts";
import { excerptOf, marked } from "./excerpt.ts";
import { IndexReader, type ReadFile, remembering } from "./index-reader.ts";
import { lookUp } from "./look-up.ts";
import { type Ranked, rank } from "./rank.ts";

export interface IndexOptions {
  /** Gives the text of a file, by its path in the index's folder. */
  read: ReadFile;
  /** The URL of the reader's page, with no base. It decides the version and the language. */
  from?: string;
  /** What stands before the URL of each result, ending in a slash. */
  base?: string;
}

/** Searches a built site's index. It needs no browser. */
export async function openIndex({ from = "/", base = "/", ...options }: IndexOptions): Promise<SearchEngine> {
  const read = remembering(options.read);
  const { scopes, places }: Manifest = JSON.parse(await read(MANIFEST));
  const scope = scopes[scopeAt(from.replace(/[^/]$/, "$&/"), places)];
  if (!scope) throw new Error("The search index names no scope.");
  const index = new IndexReader(scope, read);

  async function load({ page, section }: Ranked, terms: Set<string>): Promise<SearchHit[]> {
    const file = textFile(page, Math.floor(section / SECTIONS_A_FILE));
    const [url, trail, sections]: TextFile = JSON.parse(await read(file));
    const stored = sections[section % SECTIONS_A_FILE];
    if (!stored) return [];
    const [anchor, heading, text] = stored;
    const path = url.slice(1).split("/").map(encodeURIComponent).join("/");
    const href = base + path + (anchor && `#${encodeURIComponent(anchor)}`);
    return [{ trail, title: marked(heading, terms), excerpt: excerptOf(text, terms), href }];
  }

  return {
    async find(query) {
      const lookup = await lookUp(query, index);
      const ranked = rank(lookup, scope.pages);
      const terms = new Set([...lookup.words, ...lookup.wholes].flat().map(({ term }) => term));
      const pageCount = new Set(ranked.map(({ page }) => page)).size;
      return { pageCount, hits: ranked.map((one) => () => load(one, terms)) };
    },
  };
}
