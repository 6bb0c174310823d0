import { isPrivateHost } from "./private-network.ts";

const TIME_LIMIT_MS = 5000;
const MOST_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export interface Download {
  /** The address after redirects. */
  url: string;
  contentType: string;
  bytes: Buffer;
  /** Whether it was stopped at the size cap. */
  cut: boolean;
}

export function isWebAddress(address: string): boolean {
  return /^https?:\/\//i.test(address) && URL.canParse(address);
}

interface Wanted {
  accept: string;
  mostBytes: number;
  /** The address that the site's author wrote, from which this one was reached. */
  written: string;
}

/** Reads at most `mostBytes`. Throws on a failure, and when the whole takes too long. */
export async function download(address: string, { accept, mostBytes, written }: Wanted): Promise<Download> {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(new Error("it took too long")), TIME_LIMIT_MS);
  try {
    const headers = { accept, "user-agent": "Marquetry link preview" };
    const response = await follow(address, written, { headers, signal: request.signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > mostBytes) break;
    }
    return {
      url: response.url,
      contentType: response.headers.get("content-type") ?? "",
      bytes: Buffer.concat(chunks).subarray(0, mostBytes),
      cut: size > mostBytes,
    };
  } finally {
    clearTimeout(timer);
    request.abort();
  }
}

/** The author may name any host. What that host answers may not send the build into a private network. */
async function follow(address: string, written: string, options: RequestInit): Promise<Response> {
  let next = address;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    if (!isWebAddress(next)) throw new Error("it does not lead to an http or https address");
    const { hostname } = new URL(next);
    if (hostname !== new URL(written).hostname && (await isPrivateHost(hostname))) {
      throw new Error(`it leads to ${hostname}, which is on a private network`);
    }
    const response = await fetch(next, { ...options, redirect: "manual" });
    const location = response.headers.get("location");
    if (!REDIRECTS.has(response.status) || location === null) return response;
    await response.body?.cancel();
    next = new URL(location, next).href;
  }
  throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
}
