import { networkError, timedOut } from "./no-reply.ts";
import type { Connection } from "./settings.ts";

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
