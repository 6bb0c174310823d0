import type { Database } from "bun:sqlite";
import { Refusal } from "../refusal.ts";
import type { Catalog } from "./catalog.ts";
import type { GuideContent, StoredGuide, User } from "./records.ts";
import { replaceTags } from "./replace-tags.ts";

const SLUG_TRIES = 5;

export interface Saved {
  project: StoredGuide;
  /** Whether this very write sent the project to review. */
  submitted: boolean;
}

/** Every change to a project. Each is one transaction, which also holds the checks that allow it. */
export class Projects {
  readonly #database: Database;
  readonly #catalog: Catalog;
  readonly #makeSlug: (title: string) => string;

  constructor(database: Database, catalog: Catalog, makeSlug: (title: string) => string) {
    this.#database = database;
    this.#catalog = catalog;
    this.#makeSlug = makeSlug;
  }

  create(author: User, content: GuideContent, submit: boolean): Saved {
    return this.#atomically(() => {
      const { tags, ...columns } = content;
      const id = crypto.randomUUID();
      const slug = this.#freeSlug(content.title);
      const status = submit ? "pending_review" : "draft";
      const insert = this.#database.query(`
        INSERT INTO projects
          (id, author_id, slug, status, title, summary, difficulty, minutes, markup, created_at, updated_at)
        VALUES ($id, $author, $slug, $status, $title, $summary, $difficulty, $minutes, $markup, $now, $now)`);
      insert.run({ ...columns, id, author: author.id, slug, status, now: new Date().toISOString() });
      replaceTags(this.#database, id, tags);
      return { project: this.#existing(id), submitted: submit };
    });
  }

  update(author: User, projectId: string, content: GuideContent, submit: boolean): Saved {
    return this.#atomically(() => {
      const { tags, ...columns } = content;
      const { id, status: before } = this.writable(author, projectId);
      const submitted = submit && before === "draft";
      const status = submitted ? "pending_review" : before;
      const update = this.#database.query(`
        UPDATE projects SET status = $status, title = $title, summary = $summary, difficulty = $difficulty,
          minutes = $minutes, markup = $markup, updated_at = $now
        WHERE id = $id`);
      update.run({ ...columns, id, status, now: new Date().toISOString() });
      replaceTags(this.#database, id, tags);
      return { project: this.#existing(id), submitted };
    });
  }

  archive(author: User, projectId: string): StoredGuide {
    return this.#atomically(() => {
      const { id } = this.writable(author, projectId);
      const archive = "UPDATE projects SET status = 'archived', updated_at = ? WHERE id = ?";
      this.#database.run(archive, [new Date().toISOString(), id]);
      return this.#existing(id);
    });
  }

  /** The operator's decision on a project that its author has submitted. */
  approve(projectId: string, status: "published" | "unlisted"): StoredGuide {
    return this.#atomically(() => {
      const { id, status: before } = notArchived(this.#existing(projectId));
      if (before === "draft") {
        throw new Refusal("INVALID_STATUS", "The project is a draft: its author has not submitted it.");
      }
      const approve = "UPDATE projects SET status = ?, published_at = coalesce(published_at, ?) WHERE id = ?";
      this.#database.run(approve, [status, new Date().toISOString(), id]);
      return this.#existing(id);
    });
  }

  /** The project, if this user may change it. */
  writable(user: User, id: string): StoredGuide {
    const project = this.#existing(id);
    if (project.authorId !== user.id) throw new Refusal("FORBIDDEN", "Only the author may change a project.");
    return notArchived(project);
  }

  #existing(id: string): StoredGuide {
    const project = this.#catalog.byId(id);
    if (!project) throw new Refusal("NOT_FOUND", "No project has that id.");
    return project;
  }

  #freeSlug(title: string): string {
    for (let tries = 0; tries < SLUG_TRIES; tries++) {
      const slug = this.#makeSlug(title);
      if (!this.#catalog.bySlug(slug)) return slug;
    }
    throw new Refusal("SLUG_GENERATION_FAILED", `${SLUG_TRIES} tries gave no unique slug. Try again.`);
  }

  /** Takes the write lock first: SQLite waits for that, but fails at once to upgrade a read lock. */
  #atomically<Result>(change: () => Result): Result {
    return this.#database.transaction(change).immediate();
  }
}

function notArchived(project: StoredGuide): StoredGuide {
  if (project.status !== "archived") return project;
  throw new Refusal("INVALID_STATUS", "The project is archived, and can no longer be changed.");
}
