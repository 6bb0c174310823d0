import type { Database } from "bun:sqlite";
import { guideOf } from "@marquetry/syntax-projectpublic";
import { replaceTags } from "./replace-tags.ts";

/** The slugs of schema version 1, which have no signs: `C++`, `C#` and `C` are all `c`. */
function signlessSlugs(line: string): string[] {
  const slugOf = (tag: string) => (tag.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-");
  return [...new Set(line.split(",").map(slugOf))].filter(Boolean);
}

/** Copies each project's tags out of its markup again, with their signs spelled out. */
export function respellTags(database: Database): void {
  const markupOf = database.query<{ markup: string }, [string]>("SELECT markup FROM projects WHERE id = ?");
  const tagsOf = database.query("SELECT tag FROM project_tags WHERE project_id = ? ORDER BY position");
  for (const { id } of database.query<{ id: string }, []>("SELECT id FROM projects").all()) {
    const stored = tagsOf.values(id).join();
    const lines = markupOf.get(id)?.markup.match(/(?<=^tags[ \t]*:).*/gim) ?? [];
    // Only the line that gave the stored tags counts, and not one in the guide's code.
    const line = lines.find((candidate) => signlessSlugs(candidate).join() === stored);
    if (line !== undefined) replaceTags(database, id, guideOf({ tags: line }).tags);
  }
}
