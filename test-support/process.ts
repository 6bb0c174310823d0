type Piped = Bun.Subprocess<Bun.Spawn.Writable, "pipe", "pipe">;

export interface ProcessResult {
  status: number;
  stdout: string;
  stderr: string;
}

export interface ServerProcess {
  /** The first address that it printed. */
  url: string;
  stop(signal?: NodeJS.Signals): Promise<{ status: number; stderr: string }>;
}

/** Waits for a process to end. */
export async function resultOf(child: Piped): Promise<ProcessResult> {
  const [status, stdout, stderr] = await Promise.all([
    child.exited,
    new Response(child.stdout).text(),
    new Response(child.stderr).text(),
  ]);
  return { status, stdout, stderr };
}

/** Runs a server's script with Bun, and returns when it says where it listens. */
export async function startServer(entry: string, args: string[]): Promise<ServerProcess> {
  const child = Bun.spawn([process.execPath, entry, ...args], { stderr: "pipe" });
  const stderr = new Response(child.stderr).text();
  const { value } = await child.stdout.getReader().read();
  const url = /http:\S+/.exec(new TextDecoder().decode(value))?.[0];
  if (!url) throw new Error(`The server did not start:\n${await stderr}`);
  return {
    url,
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      return { status: await child.exited, stderr: await stderr };
    },
  };
}
