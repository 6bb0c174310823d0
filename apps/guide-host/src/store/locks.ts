import { type Database, SQLiteError } from "bun:sqlite";

export const LOCK_WAIT_MS = 10_000;
const PAUSE_MS = 25;

export function isLocked(error: unknown): boolean {
  return error instanceof SQLiteError && error.code?.startsWith("SQLITE_BUSY") === true;
}

/** With the log, a program that reads the file, such as a backup, holds up no write. */
export function useWriteAheadLog(database: Database): void {
  // Each commit is copied into the main file at once, unless a reader is in the way.
  database.run("PRAGMA wal_autocheckpoint = 1");
  try {
    database.run("PRAGMA journal_mode = WAL");
  } catch (error) {
    // The switch needs the file to itself. The file works without it, and the next command tries again.
    if (!isLocked(error)) throw error;
  }
}

/** Runs a transaction once no other program is writing. SQLite's own wait would stop the whole process. */
export async function whenUnlocked<Result>(database: Database, transaction: () => Result): Promise<Result> {
  const deadline = performance.now() + LOCK_WAIT_MS;
  for (;;) {
    database.run("PRAGMA busy_timeout = 0");
    try {
      return transaction();
    } catch (error) {
      if (!isLocked(error) || performance.now() > deadline) throw error;
    } finally {
      database.run(`PRAGMA busy_timeout = ${LOCK_WAIT_MS}`);
    }
    await Bun.sleep(PAUSE_MS);
  }
}
