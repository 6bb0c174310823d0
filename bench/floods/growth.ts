import { heapSize } from "bun:jsc";
import { median } from "../timing.ts";

export const FACTOR = 10;
export const MOST_GROWTH = 15;
/** Growth below this is not measured again. */
const CLEARLY_LINEAR = 13;
/** Below these, a figure is mostly noise, so the smaller page is taken to cost at least this. */
const LEAST_MS = 1;
const LEAST_BYTES = 200_000;
/** Noise only ever adds, so a high ratio is measured again before it counts. */
const EXTRA_RUNS = 4;

/** Outgrowing the processor's cache can raise growth this far, but only once. */
const MOST_FROM_CACHE = 20;
const PAST_CACHE = 5;

interface Trial {
  work(page: string): unknown;
  small: string;
  /** `FACTOR` times as long. */
  large: string;
  /** The time used so far. */
  clock(): number;
}

export interface Growth {
  time: number;
  memory: number;
  largeMs: number;
  /** The growth of time at the usual sizes, where larger pages had to decide. */
  firstTime?: number;
}

interface Cost {
  ms: number;
  bytes: number;
}

export function isSteep({ time, memory }: Growth): boolean {
  return Math.max(time, memory) >= MOST_GROWTH;
}

/**
 * The growth from `size` to ten times it. If that is a little steep, larger pages decide: both of them are past
 * the cache, and work that is not linear grows no slower there.
 */
export async function growthFrom(
  size: number,
  { make, ...trial }: Pick<Trial, "work" | "clock"> & { make(size: number): string },
  runs: number,
): Promise<Growth> {
  const at = (small: number) => growthOf({ ...trial, small: make(small), large: make(small * FACTOR) }, runs);
  const first = await at(size);
  const mayBeCache = first.time >= MOST_GROWTH && first.time < MOST_FROM_CACHE && first.memory < MOST_GROWTH;
  return mayBeCache ? { ...(await at(size * PAST_CACHE)), firstTime: first.time } : first;
}

/** How the least time of the work, and the memory that its result holds, grow from one page to the other. */
async function growthOf(trial: Trial, runs: number): Promise<Growth> {
  const ones: Cost[] = [];
  const tens: Cost[] = [];
  trial.work(trial.small);
  for (let run = 1; ; run += 1) {
    // The larger page goes first, so that warming up can only raise the ratio.
    tens.push(await meanCost(trial, [trial.large]));
    // Equal amounts of text give the garbage collector equal work.
    ones.push(await meanCost(trial, Array(FACTOR).fill(trial.small)));
    const growth = growthBetween(least(ones), least(tens));
    if (Math.max(growth.time, growth.memory) < CLEARLY_LINEAR) return growth;
    if (run >= runs + (isSteep(growth) ? EXTRA_RUNS : 0)) return growth;
  }
}

async function meanCost({ work, small, clock }: Trial, pages: string[]): Promise<Cost> {
  const before = await settledHeap();
  const start = clock();
  const results = pages.map((page) => work(page));
  const ms = clock() - start;
  // Syntaxes keep notes on the last page that they read, so that is the smaller one at every reading.
  if (pages.at(-1) !== small) work(small);
  const bytes = (await settledHeap()) - before;
  results.length = 0;
  return { ms: ms / pages.length, bytes: bytes / pages.length };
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

function growthBetween(one: Cost, ten: Cost): Growth {
  return {
    time: ten.ms / Math.max(one.ms, LEAST_MS),
    memory: Math.max(ten.bytes, 0) / Math.max(one.bytes, LEAST_BYTES),
    largeMs: ten.ms,
  };
}
