import type { Database } from "bun:sqlite";
import type { GuideSummary, Status, StoredGuide, TagCount } from "./records.ts";

const SUMMARY = `
  projects.id, slug, status, title, summary, difficulty, minutes,
  author_id AS authorId,
  (SELECT name FROM users WHERE users.id = author_id) AS author,
  (SELECT json_group_array(tag) FROM
    (SELECT tag FROM project_tags WHERE project_id = projects.id ORDER BY position)) AS tags,
  created_at AS createdAt, updated_at AS updatedAt, published_at AS publishedAt`;

type Row<Guide> = Omit<Guide, "tags"> & { tags: string };

/** Every way to read projects. Each is one statement, so it never sees part of a write. */
export class Catalog {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The index: newest first, and without unlisted guides. */
  publishedGuides(tag?: string): GuideSummary[] {
    return this.#summaries(
      `status = 'published' AND (?1 IS NULL OR id IN (SELECT project_id FROM project_tags WHERE tag = ?1))
       ORDER BY published_at DESC, rowid DESC`,
      tag ?? null,
    );
  }

  /** A guide that anyone with its address may read. */
  publicGuide(slug: string): StoredGuide | undefined {
    return this.#guide("slug = ?1 AND status IN ('published', 'unlisted')", slug);
  }

  /** The tags in the index, most used first. */
  publicTags(): TagCount[] {
    const sql = `
      SELECT tag, count(*) AS count FROM project_tags JOIN projects ON id = project_id
      WHERE status = 'published' GROUP BY tag ORDER BY count DESC, tag`;
    return this.#database.query<TagCount, []>(sql).all();
  }

  /** Projects of one status or of all, oldest first. */
  list(status?: Status): GuideSummary[] {
    return this.#summaries("?1 IS NULL OR status = ?1 ORDER BY rowid", status ?? null);
  }

  byId(id: string): StoredGuide | undefined {
    return this.#guide("id = lower(?1)", id);
  }

  bySlug(slug: string): StoredGuide | undefined {
    return this.#guide("slug = ?1", slug);
  }

  #summaries(condition: string, value: string | null): GuideSummary[] {
    const sql = `SELECT ${SUMMARY} FROM projects WHERE ${condition}`;
    const rows = this.#database.query<Row<GuideSummary>, [string | null]>(sql).all(value);
    return rows.map((row) => ({ ...row, tags: JSON.parse(row.tags) }));
  }

  #guide(condition: string, value: string): StoredGuide | undefined {
    const sql = `SELECT ${SUMMARY}, markup FROM projects WHERE ${condition}`;
    const row = this.#database.query<Row<StoredGuide>, [string]>(sql).get(value);
    return row ? { ...row, tags: JSON.parse(row.tags) } : undefined;
  }
}
