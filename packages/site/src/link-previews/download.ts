const TIME_LIMIT_MS = 5000;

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

/** Reads at most `mostBytes`. Throws on a failure, and when the whole takes too long. */
export async function download(address: string, accept: string, mostBytes: number): Promise<Download> {
  if (!isWebAddress(address)) throw new Error("it is not an http or https address");
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(new Error("it took too long")), TIME_LIMIT_MS);
  try {
    const headers = { accept, "user-agent": "Marquetry link preview" };
    const response = await fetch(address, { headers, signal: request.signal });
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
