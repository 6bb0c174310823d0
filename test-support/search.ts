import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { openIndex } from "@marquetry/plugin-search";

/** The addresses that a query finds in a built site, the best first, for a reader of the page at `from`. */
export async function foundIn(out: string, query: string, from = "/"): Promise<string[]> {
  const engine = await openIndex({ read: (path) => readFile(join(out, "mq-search", path), "utf8"), from });
  const hits = await Promise.all((await engine.find(query)).hits.map((load) => load()));
  return hits.flat().map(({ href }) => decodeURIComponent(href));
}
