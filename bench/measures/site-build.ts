import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cyclePages, readSamples } from "../site/pages.ts";
import { summarize, type Timing, timeProcess } from "../timing.ts";
import type { Measure } from "./measure.ts";

const CLI = join(import.meta.dir, "../../apps/cli/src/main.ts");

interface Builder {
  name: string;
  command: string[];
  runs: Timing[];
}

/** Cold builds of one set of pages, by Marquetry with its full theme and by Hugo with a bare layout. */
export const siteBuild: Measure = async ({ folders, pages, runs, scratch }) => {
  const samples = readSamples(folders);
  const content = join(scratch, "content");
  const out = join(scratch, "out");
  let bytes = 0;
  for (const [path, text] of cyclePages(samples, pages)) bytes += await Bun.write(join(content, path), text);
  cpSync(join(import.meta.dir, "../site/hugo"), scratch, { recursive: true });

  const builders: Builder[] = [
    {
      name: "Marquetry",
      command: [process.execPath, CLI, "build", content, "--no-search", "--out", out],
      runs: [],
    },
  ];
  const hugo = Bun.which("hugo");
  if (hugo) builders.push({ name: hugoName(hugo), command: [hugo, "-s", scratch, "-d", out], runs: [] });

  // Taking turns spreads any other load on the machine over both.
  for (let run = 0; run < runs; run += 1) {
    for (const builder of builders) {
      rmSync(out, { recursive: true, force: true });
      builder.runs.push(await timeProcess(builder.command, join(scratch, "log.txt")));
      checkWritten(builder.name, out, pages);
    }
  }

  const [ours, peer] = builders.map((builder) => summarize(builder.runs));
  const size = (bytes / pages / 1000).toFixed(1);
  return [
    `Site: ${pages} pages of ${size} kB on average, from ${samples.length} real pages. Median of ${runs}.`,
    ...builders.map(rowOf),
    ours && peer
      ? `  Ratio: ${(ours.seconds / peer.seconds).toFixed(2)} of Hugo's time`
      : "  No ratio: Hugo is not installed (on Debian: apt-get install hugo).",
  ];
};

function hugoName(hugo: string): string {
  const version = /\d+(\.\d+)+/.exec(Bun.spawnSync([hugo, "version"]).stdout.toString());
  return `Hugo ${version?.[0] ?? ""}`;
}

/** A build that skipped pages has no time worth reporting. */
function checkWritten(name: string, out: string, pages: number): void {
  const written = [...new Bun.Glob("section-*/page-*/index.html").scanSync(out)].length;
  if (written !== pages) throw new Error(`${name} wrote ${written} of ${pages} pages.`);
}

function rowOf({ name, runs }: Builder): string {
  const { seconds, peakBytes } = summarize(runs);
  return `  ${name.padEnd(14)}${seconds.toFixed(2).padStart(7)} s${(peakBytes / 1e6).toFixed(0).padStart(7)} MB peak`;
}
