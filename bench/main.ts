// bun run bench [folder…] [--only MEASURE] [--pages N] [--runs N] [--flood TEXT] [--cli FILE]
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { floods } from "./measures/floods.ts";
import { library } from "./measures/library.ts";
import type { Measure } from "./measures/measure.ts";
import { searchBuild } from "./measures/search-build.ts";
import { searchCost } from "./measures/search-cost.ts";
import { searchRanking } from "./measures/search-ranking.ts";
import { serve } from "./measures/serve.ts";
import { siteBuild } from "./measures/site-build.ts";
import { startUp } from "./measures/start-up.ts";

const MEASURES = new Map<string, Measure>([
  ["site", siteBuild],
  ["search", searchBuild],
  ["search-cost", searchCost],
  ["search-ranking", searchRanking],
  ["serve", serve],
  ["start", startUp],
  ["library", library],
  ["floods", floods],
]);

function positiveInteger(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number above 0, not "${text}".`);
  return Number(text);
}

function measureNamed(name: string): Measure {
  const measure = MEASURES.get(name);
  if (!measure)
    throw new Error(`There is no measure "${name}". Choose from: ${[...MEASURES.keys()].join(", ")}.`);
  return measure;
}

async function main(scratch: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cli: { type: "string", default: join(import.meta.dir, "../apps/cli/bin/marquetry.ts") },
      only: { type: "string", multiple: true },
      pages: { type: "string", default: "1000" },
      flood: { type: "string", default: "" },
      runs: { type: "string", default: "3" },
    },
  });
  const settings = {
    cli: resolve(values.cli),
    folders: positionals.length > 0 ? positionals : [join(import.meta.dir, "../examples")],
    pages: positiveInteger("pages", values.pages),
    runs: positiveInteger("runs", values.runs),
    flood: values.flood,
    print: console.log,
  };
  const measures = (values.only ?? [...MEASURES.keys()]).map(measureNamed);

  console.log(`Bun ${Bun.version} on ${availableParallelism()} cores (${cpus()[0]?.model})`);
  for (const measure of measures) {
    const lines = await measure({ ...settings, scratch: mkdtempSync(join(scratch, "measure-")) });
    console.log(`\n${lines.join("\n")}`);
  }
}

const scratch = mkdtempSync(join(tmpdir(), "marquetry-bench-"));
try {
  await main(scratch);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
