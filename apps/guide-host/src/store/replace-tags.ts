import type { Database } from "bun:sqlite";

export function replaceTags(database: Database, projectId: string, tags: string[]): void {
  database.run("DELETE FROM project_tags WHERE project_id = ?", [projectId]);
  const insert =
    "INSERT INTO project_tags (project_id, tag, position) SELECT ?, value, key FROM json_each(?)";
  database.run(insert, [projectId, JSON.stringify(tags)]);
}
