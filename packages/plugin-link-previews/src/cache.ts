import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { fetchOpenGraph, type OpenGraph } from "./open-graph.ts";

const FRESH_MS = 7 * 24 * 60 * 60 * 1000;

const entrySchema = v.object({
  fetched: v.number(),
  title: v.string(),
  description: v.string(),
  image: v.optional(v.object({ extension: v.pipe(v.string(), v.regex(/^[a-z]+$/)), base64: v.string() })),
});

/** From the user's cache folder while it is fresh, and also when the page can no longer be had. */
export async function cachedOpenGraph(address: string): Promise<OpenGraph> {
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "marquetry", "link-previews");
  const file = join(folder, `${digestOf(address)}.json`);
  const cached = readEntry(file);
  if (cached && Date.now() - cached.fetched < FRESH_MS) return cached;
  try {
    const fresh = await fetchOpenGraph(address);
    writeEntry(file, fresh);
    return fresh;
  } catch (error) {
    if (cached) return cached;
    throw error;
  }
}

export function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 24);
}

function readEntry(file: string): v.InferOutput<typeof entrySchema> | undefined {
  try {
    return v.parse(entrySchema, JSON.parse(readFileSync(file, "utf8")));
  } catch {
    return undefined;
  }
}

function writeEntry(file: string, graph: OpenGraph): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify({ fetched: Date.now(), ...graph }));
  } catch {
    // Without a cache, the next build only fetches again.
  }
}
