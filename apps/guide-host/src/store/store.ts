import type { Database } from "bun:sqlite";
import { Catalog } from "./catalog.ts";
import { openDatabase } from "./database.ts";
import { Keys } from "./keys.ts";
import { whenUnlocked } from "./locks.ts";
import { Projects } from "./projects.ts";
import { randomSlug } from "./slugs.ts";

/** One data file. Several processes may have it open at once. */
export class Store extends Catalog implements Disposable {
  readonly keys: Keys;
  readonly projects: Projects;
  readonly #database: Database;

  constructor(file: string, makeSlug = randomSlug) {
    const database = openDatabase(file);
    super(database);
    this.#database = database;
    this.keys = new Keys(database);
    this.projects = new Projects(database, this, makeSlug);
  }

  /** Makes one change, and lets the process do other work while it waits for another program's lock. */
  whenUnlocked<Result>(change: () => Result): Promise<Result> {
    return whenUnlocked(this.#database, change);
  }

  [Symbol.dispose](): void {
    this.#database.close();
  }
}
