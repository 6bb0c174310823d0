import * as v from "valibot";
import { type ErrorCode, ProjectPublicError, SERVICE_CODES } from "./error.ts";
import type { Reply } from "./exchange.ts";
import { quotable } from "./quotable.ts";
import { parseRetryAfter } from "./retry.ts";
import type { Connection } from "./settings.ts";

const ErrorReply = v.object({ error: v.string(), code: v.optional(v.unknown()) });
const ServiceCode = v.picklist(SERVICE_CODES);

/**
 * Statuses that mean the same from a proxy as from the API. 403, 404 and 409 do not:
 * a wrong origin's 404 page says nothing about the project.
 */
const PLAIN_STATUSES: Record<number, { code: ErrorCode; message: string }> = {
  413: { code: "PAYLOAD_TOO_LARGE", message: "The guide is larger than the server accepts." },
  429: { code: "RATE_LIMITED", message: "The server has had too many requests. Wait, then try again." },
};

/** The data of a successful reply. Any other reply is thrown. */
export function dataOf<T>(
  reply: Reply,
  schema: v.GenericSchema<unknown, { data: T }>,
  connection: Connection,
): T {
  const { status } = reply;
  // A browser hides a redirect's status and target, and gives 0.
  if (status === 0 || (status >= 300 && status < 400)) throw redirected(reply, connection);
  if (status >= 400) throw refused(reply, connection);
  const parsed = v.safeParse(schema, reply.json);
  if (parsed.success) return parsed.output.data;
  throw new ProjectPublicError(notTheApi(reply, connection), {
    code: "UNEXPECTED_REPLY",
    status,
    outcomeUnknown: true,
  });
}

function redirected({ status, headers }: Reply, { origin, key }: Connection): ProjectPublicError {
  const location = headers.get("Location");
  const target = location && URL.canParse(location, origin) ? new URL(location, origin) : undefined;
  const where = target ? ` to ${quotable(target.href, key)}` : "";
  const advice = target && target.origin !== origin ? " If you trust that server, make it the origin." : "";
  return new ProjectPublicError(
    `${origin} redirects${where}, and the API key never follows a redirect.${advice}`,
    {
      code: "REDIRECTED",
      status: status || undefined,
      // 303 means "done, and the result is over there".
      outcomeUnknown: status === 303 || status === 0,
    },
  );
}

function refused(reply: Reply, connection: Connection): ProjectPublicError {
  const { status, headers, json } = reply;
  const body = v.is(ErrorReply, json) ? json : undefined;
  const plain = PLAIN_STATUSES[status];
  const documented = v.is(ServiceCode, body?.code) ? body.code : undefined;
  // A server's own code for a large body varies, but its status does not.
  const code = plain?.code ?? documented ?? "UNEXPECTED_REPLY";
  const message =
    quotable(body?.error ?? "", connection.key) || plain?.message || notTheApi(reply, connection);
  return new ProjectPublicError(message, {
    code,
    status,
    // A server can fail after it has stored the project, but not without a slug to store it under.
    outcomeUnknown: status >= 500 && code !== "SLUG_GENERATION_FAILED",
    retryAfterMs: parseRetryAfter(headers.get("Retry-After"), Date.now()),
  });
}

function notTheApi({ status, json }: Reply, { origin }: Connection): string {
  const what = json === undefined ? "is not JSON" : "the API does not describe";
  const advice = status >= 500 ? "The server may be down." : "Check that the origin is right.";
  return `${origin} answered HTTP ${status} with a reply that ${what}. ${advice}`;
}
