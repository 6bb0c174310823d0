import { CLI_ENTRY } from "./cli.ts";

export interface Reloads {
  /** How many the server has called for. */
  count: number;
  next(): Promise<void>;
}

export interface ServeProcess {
  url: string;
  listen(): Promise<Reloads>;
  stop(): Promise<{ status: number; stderr: string }>;
}

/** Runs the real `marquetry serve` on a free port of loopback, and returns when it says where. */
export async function startServe(args: string[]): Promise<ServeProcess> {
  const child = Bun.spawn([process.execPath, CLI_ENTRY, "serve", "--port", "0", ...args], { stderr: "pipe" });
  const stderr = new Response(child.stderr).text();
  const { value } = await child.stdout.getReader().read();
  const url = /http:\S+/.exec(new TextDecoder().decode(value))?.[0];
  if (!url) throw new Error(`The server did not start:\n${await stderr}`);
  return {
    url,
    listen: () => listenForReloads(url),
    async stop() {
      child.kill();
      return { status: await child.exited, stderr: await stderr };
    },
  };
}

/** Connects to a dev server as an open page does. */
export async function listenForReloads(url: string): Promise<Reloads> {
  const socket = new WebSocket(new URL("/.marquetry/versions", url.replace("http", "ws")));
  const next = () =>
    new Promise<void>((resolve) => socket.addEventListener("message", () => resolve(), { once: true }));
  // The first message only names the present version.
  await next();
  const reloads = { count: 0, next };
  socket.addEventListener("message", () => reloads.count++);
  return reloads;
}
