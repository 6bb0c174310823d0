import { join } from "node:path";
import type { CliResult } from "./cli.ts";
import { makeFolder, REPOSITORY } from "./folders.ts";
import { resultOf, type ServerProcess, startServer } from "./process.ts";

const ENTRY = join(REPOSITORY, "apps/guide-host/src/main.ts");

export interface GuideHostOptions {
  /** The data file. By default, a new one in a temporary folder. */
  data?: string;
  /** More flags for `serve`. */
  args?: string[];
}

export interface GuideHost {
  /** As `http://127.0.0.1:port`. */
  origin: string;
  data: string;
  /** A new key for this user, who is made if need be. */
  createKey(user?: string): Promise<string>;
  /** Runs an operator's command on this host's data, as in `run("publish", slug)`. */
  run(...args: string[]): Promise<CliResult>;
  stop: ServerProcess["stop"];
}

/** Runs the real `marquetry-guide-host` to its end. */
export function runGuideHost(args: string[]): Promise<CliResult> {
  return resultOf(Bun.spawn([process.execPath, ENTRY, ...args], { stderr: "pipe" }));
}

/** Runs the real host on a free port of loopback, and returns when it says where. */
export async function startGuideHost(options: GuideHostOptions = {}): Promise<GuideHost> {
  const { data = join(makeFolder(), "guides.db"), args = [] } = options;
  const { url: origin, stop } = await startServer(ENTRY, ["serve", "--data", data, "--port", "0", ...args]);
  const run = (...command: string[]) => runGuideHost([...command, "--data", data]);
  return {
    origin,
    data,
    run,
    async createKey(user = "author") {
      const made = await run("key", "create", user);
      if (made.status !== 0) throw new Error(`No key was made:\n${made.stderr}`);
      return made.stdout.trim();
    },
    stop,
  };
}
