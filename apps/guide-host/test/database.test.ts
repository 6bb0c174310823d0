import { Database } from "bun:sqlite";
import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, makeFolder, readText, runGuideHost } from "../../../test-support/index.ts";
import { openDatabase } from "../src/store/database.ts";
import { MIGRATIONS } from "../src/store/migrations.ts";
import { Store } from "../src/store/store.ts";

allowSlowTests();

const VERSION_1 = readText(import.meta.dir, "fixtures/version-1.sql");

function fileFrom(sql) {
  const file = join(makeFolder(), "guides.db");
  using database = new Database(file);
  database.run(sql);
  return file;
}

function schemaOf(file) {
  using database = openDatabase(file);
  const rows = database.query("SELECT sql FROM sqlite_schema WHERE sql NOT NULL ORDER BY name").values();
  return rows.map(([sql]) => sql.replace(/\s+/g, " "));
}

function expectRefusedUnchanged(file, words, migrations?) {
  const before = readFileSync(file);
  expect(() => openDatabase(file, migrations)).toThrow(words);
  expect(readFileSync(file).equals(before)).toBe(true);
}

test("a file of version 1 opens with its keys and guides", () => {
  using store = new Store(fileFrom(VERSION_1));
  expect(store.keys.ownerOf(`pp_${"1".repeat(64)}`).name).toBe("docs-team");
  expect(store.publicGuide("mirror-a-folder-1a2b3c")).toMatchObject({
    author: "docs-team",
    tags: ["linux", "backup"],
    minutes: 15,
    markup: expect.stringContaining("[step: Try it]"),
  });
});

test("an upgraded file has the schema of a new one, so no old migration was edited", () => {
  expect(schemaOf(fileFrom(VERSION_1))).toEqual(schemaOf(join(makeFolder(), "new/guides.db")));
});

test("a later migration runs once, and keeps the data", () => {
  const file = fileFrom(VERSION_1);
  const later = [...MIGRATIONS, "ALTER TABLE users ADD COLUMN note TEXT"];
  openDatabase(file, later).close();
  using database = openDatabase(file, later);
  expect(database.query("SELECT name, note FROM users").values()).toEqual([["docs-team", null]]);
  expect(database.query("PRAGMA user_version").values()).toEqual([[later.length]]);
});

test("an upgrade that fails half way is undone", () => {
  const later = [...MIGRATIONS, "DELETE FROM project_tags", "DROP TABLE absent"];
  expectRefusedUnchanged(fileFrom(VERSION_1), "no such table", later);
});

test("a newer file, another program's database and a text file are refused, and left as they are", () => {
  expectRefusedUnchanged(fileFrom(`${VERSION_1} PRAGMA user_version = 999;`), "schema version 999");
  expectRefusedUnchanged(fileFrom("CREATE TABLE notes (text)"), "not a guide host's");
  for (const text of ["# Notes\n", "x"]) {
    expectRefusedUnchanged(join(makeFolder({ "a.md": text }), "a.md"), "not a guide host's");
  }
});

test("a folder is refused", () => {
  expect(() => openDatabase(makeFolder())).toThrow("cannot be opened");
});

test("several processes may make the same file at once", async () => {
  const file = join(makeFolder(), "guides.db");
  const users = ["a", "b", "c", "d"];
  await Promise.all(users.map((user) => runGuideHost(["key", "create", user, "--data", file])));
  using store = new Store(file);
  expect(store.keys.list().map(({ user }) => user)).toEqual(users);
});
