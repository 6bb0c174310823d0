import { readFileSync } from "node:fs";
import { join } from "node:path";

export interface Timing {
  seconds: number;
  cpuSeconds: number;
  peakBytes: number;
}

/** Times a whole process. Its messages go to a file, so that no terminal or pipe sets its pace. */
export async function timeProcess(
  command: string[],
  logFile: string,
  variables: Record<string, string> = {},
): Promise<Timing> {
  const timer = Bun.spawn([process.execPath, join(import.meta.dir, "time-child.ts"), ...command], {
    stderr: Bun.file(logFile),
    env: { ...process.env, ...variables },
  });
  const { status, ...timing } = (await new Response(timer.stdout).json()) as Timing & { status: number };
  if (status !== 0) {
    const log = readFileSync(logFile, "utf8");
    const excerpt = log.match(/^.*\berror\b:.*$/im)?.[0] ?? log.slice(-2000);
    throw new Error(`\`${command.join(" ")}\` ended with status ${status}:\n${excerpt}`);
  }
  return timing;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** The median time, and the highest memory, of several runs. */
export function summarize(runs: Timing[]): Timing {
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    cpuSeconds: median(runs.map(({ cpuSeconds }) => cpuSeconds)),
    peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)),
  };
}
