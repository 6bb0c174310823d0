import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLI_ENTRY } from "../../test-support/cli.ts";
import { startServe } from "../../test-support/serve.ts";
import { cyclePages, readSamples } from "../site/pages.ts";
import { median, summarize, type Timing, timeProcess } from "../timing.ts";
import type { Measure } from "./measure.ts";

const LARGER = 10;
const SAVES_PER_RUN = 5;
const COLUMNS = ["first page", "saved text", "saved title"];

/** Milliseconds, one list for each column. */
type Times = [firstPage: number[], text: number[], title: number[]];

/** How soon the dev server shows a first page and a saved change, against a cold build. */
export const serve: Measure = async ({ folders, pages, runs, scratch }) => {
  const samples = readSamples(folders);
  const rows: string[] = [];
  const builds: Timing[] = [];
  for (const size of [pages, pages * LARGER]) {
    const content = join(scratch, `content-${size}`);
    for (const [path, text] of cyclePages(samples, size)) await Bun.write(join(content, path), text);
    const times: Times = [[], [], []];
    for (let run = 0; run < runs; run += 1) {
      if (size === pages) builds.push(await coldBuild(content, scratch));
      await timeServer(content, times);
    }
    rows.push(
      rowOf(
        `${size} pages`,
        times.map((list) => `${median(list).toFixed(0)} ms`),
      ),
    );
  }
  const build = (summarize(builds).seconds * 1000).toFixed(0);
  return [`Serve: a cold build of ${pages} pages takes ${build} ms. Medians.`, rowOf("", COLUMNS), ...rows];
};

function coldBuild(content: string, scratch: string): Promise<Timing> {
  const out = join(scratch, "out");
  rmSync(out, { recursive: true, force: true });
  const command = [process.execPath, CLI_ENTRY, "build", content, "--no-search", "--out", out];
  return timeProcess(command, join(scratch, "log.txt"));
}

async function timeServer(content: string, [firstPage, text, title]: Times): Promise<void> {
  const file = join(content, "section-0/page-0.md");
  const original = readFileSync(file, "utf8");
  const start = performance.now();
  const server = await startServe([content]);
  try {
    await expectText(`${server.url}section-0/page-0/`, "Page 0");
    firstPage.push(performance.now() - start);
    const reloads = await server.listen();

    const timeSave = async (saved: string, page: string, expected: string): Promise<number> => {
      const savedAt = performance.now();
      const reload = reloads.next();
      writeFileSync(join(content, ".saving"), saved);
      renameSync(join(content, ".saving"), file);
      await reload;
      await expectText(`${server.url}section-0/${page}/`, expected);
      return performance.now() - savedAt;
    };
    for (let save = 0; save < SAVES_PER_RUN; save += 1) {
      text.push(await timeSave(original.replace("\n---\n", `\n---\nEdit${save}\n`), "page-0", `Edit${save}`));
    }
    for (let save = 0; save < SAVES_PER_RUN; save += 1) {
      title.push(await timeSave(original.replace("Page 0", `Title${save}`), "page-1", `Title${save}`));
    }
  } finally {
    await server.stop();
    writeFileSync(file, original);
  }
}

/** An answer without the change has no time worth reporting. */
async function expectText(url: string, expected: string): Promise<void> {
  const html = await (await fetch(url)).text();
  if (!html.includes(expected)) throw new Error(`${url} does not show "${expected}".`);
}

const rowOf = (label: string, cells: string[]): string =>
  `  ${label.padEnd(14)}${cells.map((cell) => cell.padStart(13)).join("")}`;
