import type { Database } from "bun:sqlite";
import { createHash, randomBytes } from "node:crypto";
import type { User } from "./records.ts";

/** How much of a key is kept in the clear, to name it by. */
export const PREFIX_LENGTH = 12;

export interface KeyRecord {
  prefix: string;
  user: string;
  name: string;
  createdAt: string;
  revokedAt: string | null;
}

export interface NewKey {
  key: string;
  isNewUser: boolean;
}

/** Users and their API keys. A user comes into being with their first key, and outlives their last. */
export class Keys {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  create(user: string, name: string): NewKey {
    const key = `pp_${randomBytes(32).toString("hex")}`;
    const now = new Date().toISOString();
    const save = this.#database.transaction(() => {
      const { changes } = this.#database.run(
        "INSERT INTO users (id, name, created_at) VALUES (?, ?, ?) ON CONFLICT (name) DO NOTHING",
        [crypto.randomUUID(), user, now],
      );
      this.#database.run(
        `INSERT INTO api_keys (id, user_id, name, prefix, sha256, created_at)
         VALUES (?, (SELECT id FROM users WHERE name = ?), ?, ?, ?, ?)`,
        [crypto.randomUUID(), user, name, key.slice(0, PREFIX_LENGTH), hashOf(key), now],
      );
      return { key, isNewUser: changes > 0 };
    });
    return save.immediate();
  }

  list(user?: string): KeyRecord[] {
    const sql = `
      SELECT prefix, users.name AS user, api_keys.name, api_keys.created_at AS createdAt, revoked_at AS revokedAt
      FROM api_keys JOIN users ON users.id = user_id
      WHERE ?1 IS NULL OR users.name = ?1 ORDER BY users.name, api_keys.rowid`;
    return this.#database.query<KeyRecord, [string | null]>(sql).all(user ?? null);
  }

  /** Whether there is such a key. */
  revoke(prefix: string): boolean {
    const sql = "UPDATE api_keys SET revoked_at = coalesce(revoked_at, ?) WHERE prefix = ?";
    return this.#database.run(sql, [new Date().toISOString(), prefix]).changes > 0;
  }

  ownerOf(key: string): User | undefined {
    const sql = `
      SELECT users.id, users.name FROM api_keys JOIN users ON users.id = user_id
      WHERE sha256 = ? AND revoked_at IS NULL`;
    return this.#database.query<User, [string]>(sql).get(hashOf(key)) ?? undefined;
  }
}

/** A key is 256 random bits, so a slow or salted hash would protect it no better. */
function hashOf(key: string): string {
  return createHash("sha256").update(key).digest("hex");
}
