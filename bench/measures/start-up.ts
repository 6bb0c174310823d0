import { join } from "node:path";
import { readSamples } from "../site/pages.ts";
import { median, timeProcess } from "../timing.ts";
import type { Measure } from "./measure.ts";

const BASELINE = join(import.meta.dir, "../peers/markdown-it-line.ts");
const PAGE_BYTES = 10_000;
/** These runs are short, so more of them are needed to even out. */
const REPEATS = 7;

/** Commands on one page, from start to exit, beside a script that only imports markdown-it and renders a line. */
export const startUp: Measure = async ({ cli, folders, runs, scratch }) => {
  const small = join(scratch, "small.md");
  const large = join(scratch, "large.md");
  await Bun.write(small, "# Kiln\n\n> [!NOTE]\n> Let it *cool* first.\n");
  const bytes = await Bun.write(large, pageOfSize(readSamples(folders)));
  const rows = [
    { name: "markdown-it, one line", args: [BASELINE], times: [] as number[] },
    { name: "render, a small page", args: [cli, "render", small], times: [] as number[] },
    {
      name: `view, ${(bytes / 1000).toFixed(1)} kB in colour`,
      args: [cli, "view", large],
      times: [] as number[],
    },
  ];

  // The first run of each reads its files from the disk, and is not counted.
  for (let run = 0; run <= runs * REPEATS; run += 1) {
    for (const { args, times } of rows) {
      const { seconds } = await timeProcess([process.execPath, ...args], join(scratch, "log.txt"), {
        FORCE_COLOR: "3",
      });
      if (run > 0) times.push(seconds * 1000);
    }
  }
  const baseline = median(rows[0]?.times ?? []);
  const lines = rows.map(({ name, times }) => {
    const time = median(times);
    return `  ${name.padEnd(26)}${time.toFixed(0).padStart(5)} ms${(time / baseline).toFixed(2).padStart(7)}×`;
  });
  return [`Start to exit. Median of ${runs * REPEATS}.`, ...lines];
};

/** The real page that is nearest the size, or several joined where none is near. */
function pageOfSize(samples: string[]): string {
  const distance = (text: string): number => Math.abs(text.length - PAGE_BYTES);
  let page = "";
  for (const sample of samples.toSorted((a, b) => distance(a) - distance(b))) {
    if (page === "" || distance(page + sample) < distance(page)) page += `${sample}\n\n`;
  }
  return page;
}
