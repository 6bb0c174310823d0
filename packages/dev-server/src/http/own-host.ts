import { hostname, networkInterfaces } from "node:os";
import type { MiddlewareHandler } from "hono";
import { isWildcard } from "./listen.ts";

const LOOPBACK = ["localhost", "127.0.0.1", "[::1]"];
const HOST_HEADER = /^(\[[\da-f:.]+\]|[\w.-]+?)\.?(?::\d+)?$/;

/**
 * Refuses requests made in another name. Without this, any web page could point its own domain
 * at this machine, and read the site.
 */
export function ownHostOnly(host: string): MiddlewareHandler {
  const listedNames = (): string[] => (isWildcard(host) ? machineNames() : [bracketed(host)]);
  const isOwn = (name: string): boolean =>
    LOOPBACK.includes(name) ||
    name.endsWith(".localhost") ||
    listedNames().some((listed) => listed.toLowerCase() === name);

  return async (context, next) => {
    const header = context.req.header("host")?.toLowerCase() ?? "";
    const name = HOST_HEADER.exec(header)?.[1];
    if (name === undefined || !isOwn(name)) {
      return context.text(
        "This server does not answer to that name. Start it with --host to allow one.",
        403,
      );
    }
    // Browsers let any page open a WebSocket, but say which page it is.
    const origin = context.req.header("upgrade") && context.req.header("origin");
    if (origin && origin.toLowerCase().replace(/^https?:\/\//, "") !== header) {
      return context.text("Only the site's own pages may connect.", 403);
    }
    return next();
  };
}

function machineNames(): string[] {
  const interfaces = Object.values(networkInterfaces()).flatMap((list) => list ?? []);
  const addresses = interfaces.map(({ address }) => bracketed(address));
  return [hostname(), `${hostname()}.local`, "0.0.0.0", ...addresses];
}

const bracketed = (address: string): string => (address.includes(":") ? `[${address}]` : address);
