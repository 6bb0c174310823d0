import type { Database } from "bun:sqlite";
import { respellTags } from "./respell-tags.ts";

/** SQL, or a function for what SQL cannot do. */
export type Migration = string | ((database: Database) => void);

/**
 * Entry N takes a database from version N to version N + 1.
 * Files in use were made by these entries: append a new one, and never edit an old one.
 */
export const MIGRATIONS: readonly Migration[] = [
  `
  CREATE TABLE users (
    id         TEXT PRIMARY KEY,
    name       TEXT NOT NULL UNIQUE COLLATE NOCASE,
    created_at TEXT NOT NULL
  ) STRICT;

  CREATE TABLE api_keys (
    id         TEXT PRIMARY KEY,
    user_id    TEXT NOT NULL REFERENCES users (id),
    name       TEXT NOT NULL,
    prefix     TEXT NOT NULL UNIQUE,
    sha256     TEXT NOT NULL UNIQUE,
    created_at TEXT NOT NULL,
    revoked_at TEXT
  ) STRICT;

  -- The markup is the guide. Title, summary, difficulty, minutes and tags are copied out of it for lists.
  CREATE TABLE projects (
    id           TEXT PRIMARY KEY,
    author_id    TEXT NOT NULL REFERENCES users (id),
    slug         TEXT NOT NULL UNIQUE,
    status       TEXT NOT NULL
                 CHECK (status IN ('draft', 'pending_review', 'published', 'unlisted', 'archived')),
    title        TEXT NOT NULL,
    summary      TEXT NOT NULL,
    difficulty   TEXT NOT NULL,
    minutes      INTEGER,
    created_at   TEXT NOT NULL,
    updated_at   TEXT NOT NULL,
    published_at TEXT,
    markup       TEXT NOT NULL
  ) STRICT;
  CREATE INDEX projects_by_status ON projects (status, published_at);

  CREATE TABLE project_tags (
    project_id TEXT NOT NULL REFERENCES projects (id),
    tag        TEXT NOT NULL,
    position   INTEGER NOT NULL,
    PRIMARY KEY (project_id, tag)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX project_tags_by_tag ON project_tags (tag);
  `,
  respellTags,
];
