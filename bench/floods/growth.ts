import { heapSize } from "bun:jsc";
import { median } from "../timing.ts";

export const FACTOR = 10;
export const MOST_GROWTH = 15;
/** Below these, a figure is mostly noise, so the smaller page is taken to cost at least this. */
const LEAST_MS = 1;
const LEAST_BYTES = 200_000;
/** Noise only ever adds, so a high ratio is measured again before it counts. */
const EXTRA_RUNS = 4;

export interface Growth {
  time: number;
  memory: number;
  largeMs: number;
}

interface Cost {
  ms: number;
  bytes: number;
}

/** How the least CPU time of `work`, and the memory that its result holds, grow from one page to the other. */
export async function growthOf(
  work: (page: string) => unknown,
  small: string,
  large: string,
  runs: number,
): Promise<Growth> {
  const ones: Cost[] = [];
  const tens: Cost[] = [];
  for (let run = 1; ; run += 1) {
    // Equal amounts of text give the garbage collector equal work.
    ones.push(await costOf(work, Array(FACTOR).fill(small), small));
    tens.push(await costOf(work, [large], small));
    const [one, ten] = [least(ones), least(tens)];
    const time = ten.ms / Math.max(one.ms, LEAST_MS);
    const memory = Math.max(ten.bytes, 0) / Math.max(one.bytes, LEAST_BYTES);
    const isHigh = Math.max(time, memory) >= MOST_GROWTH;
    if (run >= runs + (isHigh ? EXTRA_RUNS : 0)) return { time, memory, largeMs: ten.ms };
  }
}

/** The mean for one page. */
async function costOf(work: (page: string) => unknown, pages: string[], filler: string): Promise<Cost> {
  // Syntaxes keep notes on the last page that they read, so that is the same page at both readings.
  work(filler);
  const before = await settledHeap();
  const start = process.cpuUsage();
  const results = pages.map((page) => work(page));
  const { user, system } = process.cpuUsage(start);
  work(filler);
  const bytes = (await settledHeap()) - before;
  results.length = 0;
  return { ms: (user + system) / 1000 / pages.length, bytes: bytes / pages.length };
}

/** The collector keeps whatever the stack still points at, so the stack is left first. */
async function settledHeap(): Promise<number> {
  await new Promise((resolve) => setImmediate(resolve));
  Bun.gc(true);
  return heapSize();
}

function least(costs: Cost[]): Cost {
  return { ms: Math.min(...costs.map(({ ms }) => ms)), bytes: median(costs.map(({ bytes }) => bytes)) };
}
