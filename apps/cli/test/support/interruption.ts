import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CLI_ENTRY, listFiles } from "../../../../test-support/index.ts";

/** Every file below a folder, hidden ones too, with its bytes. */
export function snapshot(folder: string): Record<string, string> {
  return Object.fromEntries(
    listFiles(folder).map((file) => [file, readFileSync(join(folder, file), "latin1")]),
  );
}

/** Runs the CLI with a fault at an exact point, as fault-preload.ts describes. */
export function runWithFault(fault: string, args: string[], cwd: string, env = {}) {
  const command = [
    process.execPath,
    "--preload",
    join(import.meta.dir, "fault-preload.ts"),
    CLI_ENTRY,
    ...args,
  ];
  return run(command, cwd, { FAULT_FOLDER: cwd, ...env, FAULT: fault });
}

/** Stands in for a full disk without privileges: a write stops part of the way, at 32 or 64 kB by the shell. */
export function runWithSizeLimit(args: string[], cwd: string) {
  return run(["sh", "-c", 'ulimit -f 64 && exec "$@"', "sh", process.execPath, CLI_ENTRY, ...args], cwd, {});
}

async function run(command: string[], cwd: string, env: Record<string, string>) {
  const child = Bun.spawn(command, {
    cwd,
    env: { ...process.env, ...env },
    stdout: "ignore",
    stderr: "pipe",
  });
  const [stderr] = await Promise.all([new Response(child.stderr).text(), child.exited]);
  return { ending: child.signalCode ?? child.exitCode, stderr };
}
