import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeShards } from "../../packages/plugin-search/src/merge/shards.ts";
import { askOurs, cpuSecondsOf, recordsOf } from "../search/engines.ts";
import { readQueries } from "../search/queries.ts";
import { pagesIn } from "../search/records.ts";
import { marquetry, writeSite } from "../site/builders.ts";
import { readSamples } from "../site/pages.ts";
import { median, type Timing, timeProcess } from "../timing.ts";
import type { Measure } from "./measure.ts";

/** What search adds to a build, and what a reader's first query fetches. */
export const searchCost: Measure = async ({ cli, folders, pages, runs, scratch }) => {
  await writeSite(scratch, readSamples(folders), pages);
  async function build(...flags: string[]): Promise<Timing> {
    rmSync(join(scratch, "out"), { recursive: true, force: true });
    return timeProcess(marquetry(cli, scratch, ...flags).command, join(scratch, "log.txt"));
  }
  const [plain, searched]: [Timing[], Timing[]] = [[], []];
  for (let run = 0; run < runs; run += 1) {
    plain.push(await build("--no-search"));
    searched.push(await build());
  }
  const cpuOf = (timings: Timing[]): number => median(timings.map(({ cpuSeconds }) => cpuSeconds));
  const costOf = (timings: Timing[]): string =>
    `${cpuOf(timings).toFixed(1)} s of CPU, ${(Math.max(...timings.map((one) => one.peakBytes)) / 1e6).toFixed(0)} MB peak`;

  const folder = join(scratch, "out/mq-search");
  const dialog = statSync(join(folder, "dialog.js")).size + statSync(join(folder, "dialog.css")).size;
  const sizes: number[] = [];
  for (const { text } of readQueries("corpus"))
    sizes.push((dialog + (await askOurs(folder, text)).bytes) / 1000);
  const records = recordsOf(pagesIn(folder));
  const merges = Array.from({ length: runs }, () =>
    cpuSecondsOf(() => writeShards(records, { folder: "", language: "en" }, () => {})),
  );
  return [
    `The cost of search: ${pages} pages. Median of ${runs}.`,
    `  Without: ${costOf(plain)}`,
    `  With: ${costOf(searched)}, which is ${((cpuOf(searched) / cpuOf(plain) - 1) * 100).toFixed(0)}% more`,
    `  Merging the pages' terms: ${(median(merges) * 1000).toFixed(0)} ms of CPU`,
    `  A first query, uncompressed: ${median(sizes).toFixed(0)} kB, and at most ${Math.max(...sizes).toFixed(0)} kB`,
  ];
};
