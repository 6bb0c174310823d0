import * as v from "valibot";
import { ProjectPublicError } from "./error.ts";
import { quotable } from "./quotable.ts";

export interface Connection {
  key: string;
  origin: string;
  timeoutMs: number;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
}

export interface ApiRequest {
  method: "POST" | "PUT" | "DELETE";
  path: string;
  body?: object;
}

export interface Reply {
  status: number;
  headers: Headers;
  /** Undefined unless the body was whole, and JSON. */
  json: unknown;
}

const LARGEST_REPLY_BYTES = 16 * 1024 * 1024;

/** Bun's and Node's codes for faults that come before the request is written: no host, no listener, no trust. */
const NEVER_SENT = [
  /^(ENOTFOUND|EAI_AGAIN)$/,
  /^(ECONNREFUSED|ConnectionRefused|FailedToOpenSocket|UND_ERR_CONNECT_TIMEOUT)$/,
  /CERT|^UNABLE_TO_VERIFY_LEAF_SIGNATURE$/,
];

const SystemError = v.object({ code: v.string(), message: v.string() });

/** Sends one request, and waits for all of its reply. */
export async function exchange(connection: Connection, request: ApiRequest): Promise<Reply> {
  const { key, origin, timeoutMs, fetch } = connection;
  const headers: Record<string, string> = { Authorization: `Bearer ${key}`, Accept: "application/json" };
  if (request.body) headers["Content-Type"] = "application/json";
  const body = JSON.stringify(request.body);
  const deadline = new AbortController();
  const timer = setTimeout(() => deadline.abort(), timeoutMs);
  try {
    const response = await fetch(origin + request.path, {
      method: request.method,
      headers,
      body,
      redirect: "manual",
      signal: deadline.signal,
      // Bun would pass even a loopback request to HTTP_PROXY, key and all. Other runtimes ignore this option.
      ...(origin.startsWith("http:") && { proxy: false }),
    });
    return { status: response.status, headers: response.headers, json: await readJson(response) };
  } catch (error) {
    throw deadline.signal.aborted ? timedOut(connection) : networkError(connection, error);
  } finally {
    clearTimeout(timer);
  }
}

async function readJson(response: Response): Promise<unknown> {
  const reader = response.body?.getReader();
  if (!reader) return undefined;
  const decoder = new TextDecoder();
  let text = "";
  let bytes = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes += chunk.value.length;
    if (bytes > LARGEST_REPLY_BYTES) return reader.cancel();
    text += decoder.decode(chunk.value, { stream: true });
  }
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function timedOut({ origin, timeoutMs }: Connection): ProjectPublicError {
  return new ProjectPublicError(`${origin} did not answer within ${timeoutMs / 1000} s.`, {
    code: "TIMEOUT",
    outcomeUnknown: true,
  });
}

function networkError({ origin, key }: Connection, error: unknown): ProjectPublicError {
  // Node says only "fetch failed", and keeps the reason in `cause`.
  const reason = error instanceof Error && error.cause instanceof Error ? error.cause : error;
  const code = v.is(SystemError, reason) ? reason.code : undefined;
  const detail = quotable(code ?? (reason instanceof Error ? reason.message : String(reason)), key);
  const neverSent = code !== undefined && NEVER_SENT.some((pattern) => pattern.test(code));
  const message = neverSent
    ? `Could not connect to ${origin} (${detail}). Check the address, and that the server is running.`
    : `The connection to ${origin} failed (${detail}).`;
  return new ProjectPublicError(message, { code: "NETWORK_ERROR", outcomeUnknown: !neverSent });
}
