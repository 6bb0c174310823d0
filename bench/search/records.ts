import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { escapeHtml } from "@marquetry/core/kit";
import {
  MANIFEST,
  type Manifest,
  type StoredSection,
  scopeAt,
  shardFile,
  type TextFile,
} from "../../packages/plugin-search/src/format/files.ts";
import { decodePostings } from "../../packages/plugin-search/src/format/postings.ts";

export interface PageText {
  url: string;
  title: string;
  sections: StoredSection[];
}

/** The sections that a reader of the home page searches, read back from a built index for other engines. */
export function pagesIn(folder: string): PageText[] {
  const read = (path: string): string => readFileSync(join(folder, path), "utf8");
  const { scopes, places }: Manifest = JSON.parse(read(MANIFEST));
  const scope = scopes[scopeAt("/", places)];
  const ids = new Set<number>();
  for (let shard = 0; scope && shard < scope.shards; shard += 1)
    for (const line of read(shardFile(scope, shard)).split("\n"))
      for (const { page } of decodePostings(line.split(" ")[1] ?? "")) ids.add(page);

  const pages = new Map<string, PageText>();
  for (const name of readdirSync(join(folder, "text")).sort()) {
    if (!ids.has(Number.parseInt(name, 36))) continue;
    const [url, trail, sections]: TextFile = JSON.parse(read(`text/${name}`));
    pages.set(url, {
      url,
      title: trail.at(-1) ?? "",
      sections: [...(pages.get(url)?.sections ?? []), ...sections],
    });
  }
  return [...pages.values()];
}

export function htmlOf([anchor, heading, text]: StoredSection): string {
  return `<h2 id="${escapeHtml(anchor)}">${escapeHtml(heading)}</h2><p>${escapeHtml(text)}</p>`;
}
