import { Refusal } from "../refusal.ts";
import type { Keys } from "../store/keys.ts";
import type { User } from "../store/records.ts";

// HTTP lets the scheme have any letter case.
const BEARER = /^bearer +(\S+)$/i;

function keyOf(request: Request): string | undefined {
  return BEARER.exec(request.headers.get("Authorization") ?? "")?.[1];
}

/** Whose valid key a request carries, if any. */
export function callerOf(request: Request, keys: Keys): User | undefined {
  const key = keyOf(request);
  return key === undefined ? undefined : keys.ownerOf(key);
}

export function authenticate(request: Request, keys: Keys): User {
  const user = callerOf(request, keys);
  if (user) return user;
  throw unauthorized(
    keyOf(request)?.startsWith("pp_")
      ? "The API key is unknown here, or was revoked."
      : "Send an API key, as `Authorization: Bearer pp_…`.",
  );
}

export function unauthorized(message: string): Refusal {
  return new Refusal("UNAUTHORIZED", message, { "WWW-Authenticate": "Bearer" });
}
