import { type Context, Hono } from "hono";
import { callerOf } from "../api/authenticate.ts";
import { apiRoutes } from "../api/routes.ts";
import { readerRoutes } from "../pages/routes.ts";
import { Refusal } from "../refusal.ts";
import type { Store } from "../store/store.ts";
import { rateLimit } from "./rate-limit.ts";

export interface AppOptions {
  requestsPerMinute: number;
  /** Told of each fault of the host's own. The caller learns only that there was one. */
  onFault(error: Error, request: Request): void;
}

/** What the listener knows of a request. */
interface Connection {
  Bindings: { address: string | undefined };
}

export function createApp(store: Store, { requestsPerMinute, onFault }: AppOptions): Hono<Connection> {
  const app = new Hono<Connection>();
  const count = rateLimit(requestsPerMinute);

  app.use((context, next) => {
    // Authors count apart from their address, which behind a proxy they share with every stranger.
    count(callerOf(context.req.raw, store.keys)?.id ?? context.env.address ?? "");
    return next();
  });
  app.route("/api", apiRoutes(store));
  app.route("/", readerRoutes(store));

  app.onError((error, context) => {
    if (error instanceof Refusal) return refuse(error, context);
    onFault(error, context.req.raw);
    return refuse(new Refusal("INTERNAL_ERROR", "The host failed. Its log has the cause."), context);
  });
  return app;
}

function refuse({ message, code, status, headers }: Refusal, context: Context): Response {
  const init = { status, headers: { ...headers, "X-Content-Type-Options": "nosniff" } };
  const isApi = /^\/api(?:\/|$)/.test(context.req.path);
  return isApi ? Response.json({ error: message, code }, init) : new Response(`${message}\n`, init);
}
