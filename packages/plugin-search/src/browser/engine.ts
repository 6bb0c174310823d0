import type { SearchEngine } from "@marquetry/site-model";
import { openIndex } from "../query/engine.ts";

/** What the dialog calls. The index's folder lies at the top of the site. */
export function openEngine(folder: URL): Promise<SearchEngine> {
  const top = new URL("..", folder);
  async function read(path: string): Promise<string> {
    // The files keep their names from one build to the next, and old ones do not fit with new ones.
    const response = await fetch(new URL(path, folder), { cache: "no-cache" });
    if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
    return response.text();
  }
  return openIndex({ read, from: decoded(location.pathname.slice(top.pathname.length - 1)), base: top.href });
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
