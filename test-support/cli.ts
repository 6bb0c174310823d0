import { join } from "node:path";
import { REPOSITORY } from "./folders.ts";

export const CLI_ENTRY: string = join(REPOSITORY, "apps/cli/src/main.ts");

export interface CliOptions {
  cwd?: string;
  stdin?: string | Uint8Array;
  env?: Record<string, string>;
}

export interface CliResult {
  status: number;
  stdout: string;
  stderr: string;
}

/** Runs the real command line in a process of its own. */
export async function runCli(args: string[], options: CliOptions = {}): Promise<CliResult> {
  const child = Bun.spawn([process.execPath, CLI_ENTRY, ...args], {
    cwd: options.cwd ?? REPOSITORY,
    env: { ...process.env, ...options.env },
    stdin: options.stdin === undefined ? "ignore" : Buffer.from(options.stdin),
    stdout: "pipe",
    stderr: "pipe",
  });
  const [status, stdout, stderr] = await Promise.all([
    child.exited,
    new Response(child.stdout).text(),
    new Response(child.stderr).text(),
  ]);
  return { status, stdout, stderr };
}
