import { Database, SQLiteError } from "bun:sqlite";
import { closeSync, mkdirSync, openSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { messageOf } from "@marquetry/core/kit";
import { isLocked, LOCK_WAIT_MS, useWriteAheadLog } from "./locks.ts";
import { MIGRATIONS, type Migration } from "./migrations.ts";

/** "MqGh": tells our files from other programs' databases. */
const APPLICATION_ID = 0x4d714768;

/** Opens the data file, which is made if it is missing, and brings its schema up to date. */
export function openDatabase(file: string, migrations = MIGRATIONS): Database {
  let database: Database | undefined;
  try {
    database = connect(file);
    migrate(database, file, migrations);
    // Last, so that a file that is refused stays as it is.
    useWriteAheadLog(database);
    return database;
  } catch (error) {
    database?.close();
    throw explained(error, file);
  }
}

function connect(file: string): Database {
  // Resolved, so that no name has a special meaning, as `:memory:` has.
  const path = resolve(file);
  mkdirSync(dirname(path), { recursive: true });
  // SQLite would let every account on the machine read the drafts.
  closeSync(openSync(path, "a", 0o600));
  // SQLite takes a file of one byte for an empty one, and would write over it.
  if (statSync(path).size === 1) throw foreignFile(file);
  const database = new Database(path, { strict: true });
  database.run(`PRAGMA busy_timeout = ${LOCK_WAIT_MS}`);
  return database;
}

function migrate(database: Database, file: string, migrations: readonly Migration[]): void {
  database.run("PRAGMA synchronous = EXTRA");
  database.run("PRAGMA foreign_keys = ON");
  const pending = () => migrations.slice(versionOf(database, file, migrations.length));
  if (database.transaction(pending)().length === 0) return;

  const upgrade = database.transaction(() => {
    // Asked again under the write lock, since another process may have been first.
    for (const migration of pending()) {
      if (typeof migration === "string") database.run(migration);
      else migration(database);
    }
    database.run(`PRAGMA application_id = ${APPLICATION_ID}`);
    database.run(`PRAGMA user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}

function versionOf(database: Database, file: string, newest: number): number {
  const numberFrom = (sql: string) => Number(database.query(sql).values()[0]?.[0]);
  const owner = numberFrom("PRAGMA application_id");
  if (owner === 0 && numberFrom("SELECT count(*) FROM sqlite_schema") === 0) return 0;
  if (owner !== APPLICATION_ID) throw foreignFile(file);

  const version = numberFrom("PRAGMA user_version");
  if (version <= newest) return version;
  throw new MarquetryError({
    id: "host-data-newer",
    message: `${file} has schema version ${version}, and this release reads up to ${newest}.`,
    hint: "Install a newer marquetry-guide-host. The file was not changed.",
  });
}

function foreignFile(file: string): MarquetryError {
  return new MarquetryError({
    id: "host-data-foreign",
    message: `${file} is not a guide host's data file.`,
    hint: "Name another file with `--data`. This one was not changed.",
  });
}

function explained(error: unknown, file: string): MarquetryError {
  if (error instanceof MarquetryError) return error;
  if (error instanceof SQLiteError && error.code === "SQLITE_NOTADB") return foreignFile(file);
  if (isLocked(error)) {
    const message = `${file} is locked by another program.`;
    const hint =
      "Run this again when that program, such as a backup, has finished. The file was not changed.";
    return new MarquetryError({ id: "host-data-locked", message, hint }, { cause: error });
  }
  const problem = {
    id: "host-data-unreadable",
    message: `${file} cannot be opened: ${messageOf(error)}`,
    hint: "`--data` names a file, in a folder that you may write to. Replace a damaged file with its backup.",
  };
  return new MarquetryError(problem, { cause: error });
}
