import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { openIndex } from "@marquetry/plugin-search";
import MiniSearch from "minisearch";
import { recordOf } from "../../packages/plugin-search/src/collect/page-record.ts";
import { writeShards } from "../../packages/plugin-search/src/merge/shards.ts";
import { htmlOf, type PageText } from "./records.ts";

/** As many results as the dialog shows at first. */
const SHOWN = 8;

export interface Indexed {
  cpuSeconds: number;
  /** The first results of a reader's first query, and all that was fetched for them but the dialog. */
  ask(query: string): Promise<{ hrefs: string[]; bytes: number }>;
}

/** `folder` holds the built site's own index. */
export type Engine = (pages: PageText[], folder: string) => Promise<Indexed>;

export function cpuSecondsOf(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

export const recordsOf = (pages: PageText[]) =>
  pages.map(({ title, sections }) => ({
    mark: ",000",
    record: recordOf({ title, content: sections.map(htmlOf).join(""), language: "en" }),
  }));

export async function askOurs(folder: string, query: string): ReturnType<Indexed["ask"]> {
  let bytes = statSync(join(folder, "engine.js")).size;
  async function read(path: string): Promise<string> {
    const content = readFileSync(join(folder, path));
    bytes += content.length;
    return content.toString();
  }
  const { hits } = await (await openIndex({ read })).find(query);
  const shown = await Promise.all(hits.slice(0, SHOWN).map((load) => load()));
  return { hrefs: shown.flat().map(({ href }) => href), bytes };
}

export const ours: Engine = async (pages, folder) => ({
  cpuSeconds: cpuSecondsOf(() => writeShards(recordsOf(pages), { folder: "", language: "en" }, () => {})),
  ask: (query) => askOurs(folder, query),
});

/** With prefixes, typos and boosts on. Its index is one file, and the bytes leave out its code and all excerpts. */
export const miniSearch: Engine = async (pages) => {
  const index = new MiniSearch({ fields: ["title", "heading", "text"] });
  const records = pages.flatMap(({ url, title, sections }) =>
    sections.map(([anchor, heading, text], at) => ({ id: `${url}#${anchor}#${at}`, title, heading, text })),
  );
  let bytes = 0;
  const cpuSeconds = cpuSecondsOf(() => {
    index.addAll(records);
    bytes = Buffer.byteLength(JSON.stringify(index));
  });
  const options = { prefix: true, fuzzy: 0.2, boost: { heading: 4, title: 2 } };
  const find = (query: string): string[] => index.search(query, options).map(({ id }) => id);
  return { cpuSeconds, ask: async (query) => ({ hrefs: find(query), bytes }) };
};
