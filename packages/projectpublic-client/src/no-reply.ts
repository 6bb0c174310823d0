import * as v from "valibot";
import { ProjectPublicError } from "./error.ts";
import { quotable } from "./quotable.ts";
import type { Connection } from "./settings.ts";

/** Bun's and Node's codes for faults that come before the request is written. */
const NEVER_SENT: [code: RegExp, advice: string][] = [
  [/^(ENOTFOUND|EAI_AGAIN)$/, "Check the host name, and that you are online."],
  [
    /^(ECONNREFUSED|ConnectionRefused|FailedToOpenSocket|UND_ERR_CONNECT_TIMEOUT)$/,
    "Check the address, and that the server is running.",
  ],
  [/^(EPROTO|ERR_SSL_WRONG_VERSION_NUMBER)$/, "Check that it speaks https on that port."],
  [
    /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$/,
    "Its certificate is not trusted. NODE_EXTRA_CA_CERTS can name your own authority's.",
  ],
];

const SystemError = v.object({ code: v.string() });

export function timedOut({ origin, timeoutMs }: Connection): ProjectPublicError {
  return new ProjectPublicError(`${origin} did not answer within ${timeoutMs / 1000} s.`, {
    code: "TIMEOUT",
    outcomeUnknown: true,
  });
}

/** Explains what `fetch` threw. */
export function networkError({ origin, key }: Connection, error: unknown): ProjectPublicError {
  // Node says only "fetch failed", and keeps the reason in `cause`.
  const reason = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const code = v.is(SystemError, reason) ? reason.code : "";
  const detail = quotable(code || (reason instanceof Error ? reason.message : String(reason)), key);
  const advice = NEVER_SENT.find(([pattern]) => pattern.test(code))?.[1];
  const message = advice
    ? `Could not connect to ${origin} (${detail}). ${advice}`
    : `The connection to ${origin} failed (${detail}).`;
  return new ProjectPublicError(message, { code: "NETWORK_ERROR", outcomeUnknown: !advice });
}
