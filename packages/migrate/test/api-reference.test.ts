import { expect, test } from "bun:test";
import { join } from "node:path";
import { makeFolder, readText } from "../../../test-support/index.ts";
import { build } from "../../../test-support/site-fixture.ts";
import { migrateSite } from "../src/index.ts";

const SITE = {
  "astro.config.mjs": `
    import starlight from "@astrojs/starlight";
    import starlightOpenAPI, { openAPISidebarGroups } from "starlight-openapi";
    const plugins = [starlightOpenAPI([{ base: "api", schema: "./api.yaml" }])];
    export default { integrations: [starlight({ title: "Kiln", plugins, sidebar: ["index", ...openAPISidebarGroups] })] };`,
  "src/content/docs/index.md": "---\ntitle: Home\n---\n",
  "api.yaml": `openapi: 3.0.0
info: { title: Kiln, version: "1" }
paths:
  /pots:
    get: { operationId: listPots, summary: List pots, responses: { "200": { description: All pots } } }
`,
};

test("the API pages of another tool's plugin come along as plain pages, with a note", async () => {
  const { target, notes } = await migrateSite({ dir: makeFolder(SITE), target: join(makeFolder(), "new") });
  const site = await build(target);
  expect(site.read("api/operations/listpots/index.html")).toContain("All pots");
  expect(site.targets("index.html", "nav a")).toContain("/api/operations/listpots/");
  expect(readText(target, notes)).toContain("pages/api/operations/listpots.md");
});
