import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Engine, miniSearch, ours } from "../search/engines.ts";
import { pagefind } from "../search/pagefind.ts";
import { isAnswer, type Query, readQueries } from "../search/queries.ts";
import { pagesIn } from "../search/records.ts";
import { median, timeProcess } from "../timing.ts";
import type { Measure } from "./measure.ts";

const ENGINES: Record<string, Engine> = { Marquetry: ours, Pagefind: pagefind, MiniSearch: miniSearch };

/** How often each engine answers the labelled queries, over those of their sites that the folders hold. */
export const searchRanking: Measure = async ({ cli, folders, scratch }) => {
  const lines: string[] = [];
  for (const list of ["corpus", "held-out"]) {
    const queries = readQueries(list);
    const indexes = new Map<string, Query[]>();
    for (const site of new Set(queries.map((query) => query.site))) {
      const dir = folders.map((folder) => join(folder, site)).find((path) => existsSync(path));
      if (!dir) continue;
      const out = join(scratch, site);
      // A real site may have errors of its own, and is built all the same.
      await timeProcess([process.execPath, cli, "build", dir, "--out", out], `${out}.log`).catch((error) => {
        if (!existsSync(join(out, "mq-search"))) throw error;
      });
      indexes.set(
        join(out, "mq-search"),
        queries.filter((query) => query.site === site),
      );
    }
    lines.push(`Ranking: the list "${list}", on ${indexes.size} sites that the folders hold.`);
    if (indexes.size === 0) continue;
    for (const [name, engine] of Object.entries(ENGINES)) lines.push(...(await judge(name, engine, indexes)));
  }
  return lines;
};

async function judge(name: string, engine: Engine, indexes: Map<string, Query[]>): Promise<string[]> {
  const [sizes, misses]: [number[], string[]] = [[], []];
  let [cpuSeconds, firsts] = [0, 0];
  for (const [folder, queries] of indexes) {
    const indexed = await engine(pagesIn(folder), folder);
    cpuSeconds += indexed.cpuSeconds;
    for (const query of queries) {
      const { hrefs, bytes } = await indexed.ask(query.text);
      const place = hrefs.slice(0, 3).findIndex((href) => isAnswer(query, href));
      sizes.push(bytes / 1000);
      if (place === 0) firsts += 1;
      if (place < 0) misses.push(`    Missed in ${query.site}: ${query.text} (${query.kind})`);
    }
  }
  const found = `${sizes.length - misses.length} of ${sizes.length} in the first three, ${firsts} first`;
  const fetched = `${median(sizes).toFixed(0)} kB a first query (at most ${Math.max(...sizes).toFixed(0)})`;
  return [
    `  ${name.padEnd(12)}${found}; ${fetched}; ${cpuSeconds.toFixed(1)} s of CPU`,
    ...(engine === ours ? misses : []),
  ];
}
