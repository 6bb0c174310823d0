import { resolve } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { createApp } from "../http/app.ts";
import { Store } from "../store/store.ts";

const STOP_WAIT_MS = 5000;

export interface ServeOptions {
  data: string;
  host: string;
  port: number;
  rateLimit: number;
}

/** Serves until the process is told to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  using store = new Store(options.data);
  const stopAsked = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  const server = listen(store, options);

  console.log(`Serving guides at ${server.url.origin}`);
  console.log(`The data is in ${resolve(options.data)}`);
  if (store.keys.list().length === 0) {
    console.log("Nobody can publish yet. Make a key with `marquetry-guide-host key create <user>`.");
  }
  if (!/^(?:localhost|127\.[\d.]+|\[::1\])$/.test(server.url.hostname)) {
    console.error("warning: This is plain http, open to the network. Put a proxy with TLS in front of it.");
  }

  await stopAsked;
  // Requests under way may finish, but a stalled one must not hold the process.
  const patience = setTimeout(() => server.stop(true), STOP_WAIT_MS);
  await server.stop();
  clearTimeout(patience);
}

function listen(store: Store, { host, port, rateLimit }: ServeOptions): Bun.Server<undefined> {
  const app = createApp(store, { requestsPerMinute: rateLimit, onFault: logFault });
  try {
    return Bun.serve({
      hostname: host,
      port,
      reusePort: false,
      development: false,
      // Bun's default of 10 s would also end a request that waits its turn on a busy machine.
      idleTimeout: 60,
      fetch: (request, server) => app.fetch(request, { address: server.requestIP(request)?.address }),
    });
  } catch (cause) {
    const problem = {
      id: "host-cannot-listen",
      message: `The host cannot listen on ${host}, port ${port}.`,
      hint: "Give a free port above 1023 with `--port`, and an address of this machine with `--host`.",
    };
    throw new MarquetryError(problem, { cause });
  }
}

function logFault(error: Error, { method, url }: Request): void {
  console.error(`${new Date().toISOString()} ${method} ${url} failed: ${error.stack ?? error.message}`);
}
