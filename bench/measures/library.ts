import { createMarquetry } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import MarkdownIt from "markdown-it";
import { readSamples } from "../site/pages.ts";
import { median } from "../timing.ts";
import type { Measure } from "./measure.ts";

/** A pass over the pages is short, so more of them are needed to even out. */
const REPEATS = 15;

/** Parsing and rendering to HTML in a warm process, beside markdown-it. Neither highlights code. */
export const library: Measure = async ({ folders, runs }) => {
  const pages = readSamples(folders);
  const megabytes = Buffer.byteLength(pages.join("")) / 1e6;
  const peer = new MarkdownIt({ html: true });
  const marquetry = createMarquetry([preset()]);
  const toHtml = (page: string): string =>
    marquetry.render(marquetry.parse(page, { dialect: "auto" }), "html", { highlight: false }).output;
  const rows = [
    { name: "markdown-it", convert: (page: string) => peer.render(page), times: [] as number[] },
    { name: "Marquetry, auto", convert: toHtml, times: [] as number[] },
  ];

  // The first half of the passes warms the compiler up, and is not counted.
  const passes = runs * REPEATS;
  for (let pass = -passes; pass < passes; pass += 1) {
    for (const { convert, times } of rows) {
      const start = performance.now();
      for (const page of pages) convert(page);
      if (pass >= 0) times.push((performance.now() - start) / 1000);
    }
  }
  const baseline = median(rows[0]?.times ?? []);
  const lines = rows.map(({ name, times }) => {
    const seconds = median(times);
    const speed = (megabytes / seconds).toFixed(1);
    return `  ${name.padEnd(26)}${speed.padStart(5)} MB/s${(seconds / baseline).toFixed(2).padStart(7)}×`;
  });
  return [`Parse and render ${pages.length} pages as a library. Median of ${passes}.`, ...lines];
};
