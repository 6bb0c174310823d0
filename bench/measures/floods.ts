import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { FACTOR, isSteep, MOST_GROWTH } from "../floods/growth.ts";
import type { Row } from "../floods/lane.ts";
import { floodsNamed } from "../floods/shapes.ts";
import type { Measure } from "./measure.ts";

const LANE = join(import.meta.dir, "../floods/lane.ts");
const MOST_LANES = 8;
const SLOWEST_SHOWN = 5;

/** Left alone, the engine's helper threads add as much CPU time as the work takes, at random. */
const QUIET_ENGINE = {
  BUN_JSC_useConcurrentGC: "0",
  BUN_JSC_numberOfGCMarkers: "1",
  BUN_JSC_useFTLJIT: "0",
};

/** Pages made to be slow, at one size and at ten times it. Fails if time or memory grows too fast. */
export const floods: Measure = async ({ runs, flood, print }) => {
  const count = floodsNamed(flood).length;
  if (count === 0) throw new Error(`No flood has "${flood}" in its name. See bench/floods/notations.`);

  print(
    `\nFloods, with ‹this› repeated. Growth of time and of memory at ${FACTOR} times the size, and the larger page's time.`,
  );
  const rows: Row[] = [];
  const lanes = Math.min(count, availableParallelism(), MOST_LANES);
  const measureLane = async (lane: number): Promise<void> => {
    for await (const row of rowsOfLane([runs, lane, lanes, flood].map(String))) {
      rows.push(row);
      print(lineOf(row));
    }
  };
  await Promise.all(Array.from({ length: lanes }, (_, lane) => measureLane(lane)));
  return summaryOf(rows);
};

async function* rowsOfLane(args: string[]): AsyncGenerator<Row> {
  const env = { ...process.env, ...QUIET_ENGINE };
  const child = spawn(process.execPath, [LANE, ...args], { env, stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  for await (const line of createInterface(child.stdout)) yield JSON.parse(line);
  const [status, signal] = await closed;
  if (status !== 0) throw new Error(`A process that measures floods ended with ${signal ?? status}.`);
}

function summaryOf(rows: Row[]): string[] {
  const worst = (kind: "time" | "memory" | "largeMs", count: number): string[] =>
    rows
      .toSorted((a, b) => b[kind] - a[kind])
      .slice(0, count)
      .map(lineOf);
  const lines = [
    `Of ${rows.length} rows, the worst growth in time, and in memory:`,
    ...worst("time", 1),
    ...worst("memory", 1),
    "The slowest:",
    ...worst("largeMs", SLOWEST_SHOWN),
  ];
  const steep = rows.filter(isSteep);
  if (steep.length === 0) return lines;
  throw new Error([...lines, `These grow ${MOST_GROWTH} times or more:`, ...steep.map(lineOf)].join("\n"));
}

function lineOf({ time, memory, largeMs, firstTime, name }: Row): string {
  const ratios = [time, memory].map((ratio) => `${ratio.toFixed(1).padStart(7)}×`).join("");
  const note = firstTime ? ` (larger pages, after ${firstTime.toFixed(1)}× in time)` : "";
  return `${ratios}${largeMs.toFixed(0).padStart(7)} ms  ${name}${note}`;
}
