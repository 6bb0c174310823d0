import { Database } from "bun:sqlite";
import { afterEach, beforeEach, expect, test } from "bun:test";
import { copyFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, type GuideHost, makeFolder, startGuideHost } from "../../../test-support/index.ts";
import { Store } from "../src/store/store.ts";
import { type Api, apiOf, guide } from "./support/api.ts";

allowSlowTests();

let host: GuideHost;
let api: Api;
beforeEach(async () => {
  host = await startGuideHost();
  api = apiOf(host, await host.createKey());
});
afterEach(() => host.stop());

test("a backup that holds a read lock stops no author, operator or reader", async () => {
  using backup = new Database(host.data, { readonly: true });
  const count = () => backup.query("SELECT count(*) FROM projects").values();
  backup.run("BEGIN");
  expect(count()).toEqual([[0]]);

  const { status, project } = await api.create(guide(), true);
  expect(status).toBe(201);
  expect((await host.run("publish", project.slug)).status).toBe(0);
  expect(await (await fetch(host.origin)).text()).toContain(project.slug);
  expect(count()).toEqual([[0]]);
  expect(statSync(`${host.data}-wal`).mode & 0o077).toBe(0);
});

test("while another program writes, readers are served and a write waits its turn", async () => {
  using other = new Database(host.data);
  other.run("BEGIN EXCLUSIVE");
  const waiting = api.create();
  for (let visit = 0; visit < 20; visit++) expect((await fetch(host.origin)).status).toBe(200);
  other.run("COMMIT");
  expect((await waiting).status).toBe(201);
});

test("with no reader in the way, the main file alone holds each write", async () => {
  const { project } = await api.create();
  await host.stop("SIGKILL");
  const copy = join(makeFolder(), "copy.db");
  copyFileSync(host.data, copy);
  using store = new Store(copy);
  expect(store.byId(project.id).slug).toBe(project.slug);
});
