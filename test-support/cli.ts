import { join } from "node:path";
import { REPOSITORY } from "./folders.ts";
import { type ProcessResult, resultOf } from "./process.ts";

export const CLI_ENTRY: string = join(REPOSITORY, "apps/cli/bin/marquetry.ts");

export interface CliOptions {
  cwd?: string;
  stdin?: string | Uint8Array;
  env?: Record<string, string>;
}

export type CliResult = ProcessResult;

/** Runs the real command line in a process of its own. */
export function runCli(args: string[], options: CliOptions = {}): Promise<CliResult> {
  const child = Bun.spawn([process.execPath, CLI_ENTRY, ...args], {
    cwd: options.cwd ?? REPOSITORY,
    env: { ...process.env, ...options.env },
    stdin: options.stdin === undefined ? "ignore" : Buffer.from(options.stdin),
    stdout: "pipe",
    stderr: "pipe",
  });
  return resultOf(child);
}
