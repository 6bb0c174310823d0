import { Database } from "bun:sqlite";
import { afterEach, expect, test } from "bun:test";
import { dirname } from "node:path";
import { allowSlowTests, type GuideHost, listFiles, startGuideHost } from "../../../test-support/index.ts";
import { Store } from "../src/store/store.ts";
import { apiOf, guide } from "./support/api.ts";

allowSlowTests();

let host: GuideHost;
afterEach(() => host.stop());

/** Every part names its version, and the markup spans many of the database's pages. */
function version(number) {
  const details = { title: `v${number}`, summary: `About v${number}`, tags: [`a${number}`, `b${number}`] };
  const body = `[step: A]\n[code]\n${`version ${number}\n`.repeat(5000)}[/code]`;
  return { ...details, markup: guide({ ...details, tags: details.tags.join(", ") }, body) };
}

/** Updates four projects over and over, and kills the host after this many replies. */
async function updateUntilKilled(api, replies) {
  const created = await Promise.all(Array.from({ length: 4 }, () => api.create(version(0).markup)));
  const acknowledged = new Map(created.map(({ project }) => [project.id, 0]));
  let left = replies;
  const streams = [...acknowledged.keys()].map(async (id) => {
    for (let next = 1; ; next++) {
      const reply = await api.update(id, version(next).markup).catch(() => undefined);
      if (!reply) return;
      expect(reply.status).toBe(200);
      acknowledged.set(id, next);
      // The delay moves the kill to another point of the next write in each round.
      if (--left === 0) setTimeout(() => host.stop("SIGKILL"), replies);
    }
  });
  await Promise.all(streams);
  expect(left).toBeLessThanOrEqual(0);
  return acknowledged;
}

test("SIGKILL amid updates loses no acknowledged write, and leaves every guide whole", async () => {
  host = await startGuideHost();
  const key = await host.createKey();

  for (let replies = 5; replies < 15; replies++) {
    const acknowledged = await updateUntilKilled(apiOf(host, key), replies);
    host = await startGuideHost({ data: host.data });
    using store = new Store(host.data);
    for (const [id, last] of acknowledged) {
      const stored = store.byId(id);
      const number = Number(stored.title.slice(1));
      // The write under way may have been saved without its reply.
      expect([last, last + 1]).toContain(number);
      expect(stored).toMatchObject(version(number));
    }
  }
  using database = new Database(host.data);
  expect(database.query("PRAGMA integrity_check").values()).toEqual([["ok"]]);
});

test("50 clients at once all succeed, while the operator works on the same file", async () => {
  host = await startGuideHost();
  const api = apiOf(host, await host.createKey());
  const { project: shared } = await api.create(guide(), true);
  await host.run("publish", shared.slug);

  const clients = Array.from({ length: 50 }, async (_, client) => {
    const created = await api.create(guide(), true);
    const own = await api.update(created.project.id, guide({ title: `Client ${client}` }));
    const contended = await api.update(shared.id, version(client).markup);
    const index = await fetch(host.origin);
    const deleted = await api.delete(created.project.id);
    return [created, own, contended, index, deleted].map(({ status }) => status);
  });
  const commands = [host.run("unlist", shared.slug), host.run("key", "create", "late"), host.run("review")];
  expect(await Promise.all(clients)).toEqual(Array(50).fill([201, 200, 200, 200, 200]));
  expect((await Promise.all(commands)).map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(await host.stop()).toEqual({ status: 0, stderr: "" });

  expect(listFiles(dirname(host.data))).toEqual(["guides.db"]);
  using store = new Store(host.data);
  expect(new Set(store.list("archived").map(({ title }) => title)).size).toBe(50);
  const last = store.byId(shared.id);
  expect(last).toMatchObject({ ...version(Number(last.title.slice(1))), status: "unlisted" });
});
