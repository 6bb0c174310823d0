import { join } from "node:path";
import { hugo, marquetry, race, reportOf, writeSite } from "../site/builders.ts";
import { readSamples } from "../site/pages.ts";
import type { Measure } from "./measure.ts";

const LARGER = 10;

/** Cold builds at two sizes, by Marquetry with its full theme and by Hugo with a bare layout. */
export const siteBuild: Measure = async ({ cli, folders, pages, runs, scratch }) => {
  const samples = readSamples(folders);
  const lines: string[] = [];
  const pageSizes: number[] = [];
  for (const count of [pages, pages * LARGER]) {
    const site = join(scratch, `site-${count}`);
    const size = ((await writeSite(site, samples, count)) / 1000).toFixed(1);
    const builders = [marquetry(cli, site, "--no-search"), hugo(site) ?? []].flat();
    const figures = await race(builders, site, count, runs);
    pageSizes.push(figures[0]?.meanPageBytes ?? Number.NaN);
    lines.push(
      `Site: ${count} pages of ${size} kB on average, from ${samples.length} real pages. Median of ${runs}.`,
      ...reportOf(figures, "Hugo", "hugo"),
    );
  }
  const [small = Number.NaN, large = Number.NaN] = pageSizes;
  return [...lines, `A page of the larger site is ${(large / small).toFixed(2)} times as large.`];
};
