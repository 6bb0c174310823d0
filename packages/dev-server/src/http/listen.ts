import { MarquetryError } from "@marquetry/core";
import type { Hono } from "hono";
import { websocket } from "hono/bun";

const PORTS_TRIED = 100;
const LAST_PORT = 65535;

export const isWildcard = (host: string): boolean => host === "0.0.0.0" || host === "::";

/** Listens on the first free port from `firstPort` on. */
export function listen(app: Hono, host: string, firstPort: number): Bun.Server<unknown> {
  const lastPort = firstPort === 0 ? 0 : Math.min(firstPort + PORTS_TRIED - 1, LAST_PORT);
  for (let port = firstPort; ; port++) {
    try {
      return Bun.serve({
        hostname: host,
        port,
        reusePort: false,
        development: false,
        // The first search of a large site waits for its index.
        idleTimeout: 0,
        fetch: app.fetch,
        websocket,
      });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EADDRINUSE" && port < lastPort) continue;
      const ports = port === firstPort ? `port ${port}` : `ports ${firstPort} to ${port}`;
      throw new MarquetryError({
        id: "serve-cannot-listen",
        message: `The server cannot listen on ${host}, ${ports}.`,
        hint: "Give an address of this machine with `--host`, and a free port above 1023 with `--port`.",
      });
    }
  }
}
