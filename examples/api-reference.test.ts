import { expect, test } from "bun:test";
import { join } from "node:path";
import { build, temporaryFolders } from "../test-support/site-fixture.ts";

const folder = temporaryFolders();

test("the API example has its operations and its Python objects", async () => {
  const site = await build(join(import.meta.dir, "api-reference"), { out: folder() });
  expect(site.problems).toEqual([]);
  expect(site.select("api/start-firing/index.html", ".mq-field", "id")).toContain("body-schedule");
  expect(site.select("python/index.html", "main [id]", "id")).toEqual(
    expect.arrayContaining(["kiln.plan", "kiln.Firing"]),
  );
});
