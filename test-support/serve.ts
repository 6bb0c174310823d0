import { CLI_ENTRY } from "./cli.ts";
import { type ServerProcess, startServer } from "./process.ts";

export interface Reloads {
  /** How many the server has called for. */
  count: number;
  next(): Promise<void>;
  /** Waits for those that are on their way, which `next` would take for later ones. */
  caughtUp(): Promise<void>;
}

export interface ServeProcess extends ServerProcess {
  listen(): Promise<Reloads>;
}

/** Runs the real `marquetry serve` on a free port of loopback, and returns when it says where. */
export async function startServe(args: string[]): Promise<ServeProcess> {
  const server = await startServer(CLI_ENTRY, ["serve", "--port", "0", ...args]);
  return { ...server, listen: () => listenForReloads(server.url) };
}

/** Connects to a dev server as an open page does. */
export async function listenForReloads(url: string): Promise<Reloads> {
  const socket = new WebSocket(new URL("/.marquetry/versions", url.replace("http", "ws")));
  const next = () =>
    new Promise<void>((resolve) => socket.addEventListener("message", () => resolve(), { once: true }));
  // The first message only names the present version.
  await next();
  const caughtUp = () =>
    new Promise<void>((resolve) => {
      socket.addEventListener("pong", () => resolve(), { once: true });
      (socket as WebSocket & { ping(): void }).ping();
    });
  const reloads = { count: 0, next, caughtUp };
  socket.addEventListener("message", () => reloads.count++);
  return reloads;
}
