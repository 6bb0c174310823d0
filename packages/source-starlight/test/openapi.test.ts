import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const CONFIGURATION = `
import starlight from "@astrojs/starlight";
import openApi, { createOpenAPISidebarGroup, openAPISidebarGroups } from "starlight-openapi";
const dogs = createOpenAPISidebarGroup();
export default { integrations: [starlight({
  title: "Pets",
  plugins: [openApi([
    { base: "API/cats", schema: "./specs/cats.json" },
    { base: "dogs", schema: "specs/dogs.json", sidebar: { label: "Hounds", group: dogs } },
  ])],
  sidebar: [{ label: "First", items: [dogs] }, ...openAPISidebarGroups, "last"],
})] };`;
const spec = (title, rest) => JSON.stringify({ openapi: "3.1.0", info: { title, version: "1" }, ...rest });

test("the specs of `starlight-openapi` have its addresses, at its marks in the sidebar", async () => {
  const site = await build(
    folder({
      "astro.config.mjs": CONFIGURATION,
      "src/content/docs/last.md": "---\ntitle: Last\n---\n",
      "specs/dogs.json": spec("Dogs", { paths: { "/dogs": { get: { operationId: "bark" } } } }),
      "specs/cats.json": spec("Cats", {
        tags: [{ name: "Pet Care", description: "Looking after them." }],
        paths: {
          "/cats": { get: { operationId: "getV2Cats", tags: ["Pet Care"] } },
          "/cats/{id}": { get: {}, delete: {} },
        },
        webhooks: { catBorn: { post: {} } },
      }),
    }),
  );
  expect(site.problems).toEqual([]);
  expect(site.targets("last/index.html", ".mq-nav a")).toEqual([
    "/dogs/",
    "/dogs/operations/bark/",
    "/api/cats/",
    "/api/cats/operations/tags/pet-care/",
    "/api/cats/operations/getv2cats/",
    "/api/cats/operations/catsid/get/",
    "/api/cats/operations/catsid/delete/",
    "/api/cats/webhooks/catborn/",
    "/last/",
  ]);
  expect(site.select("last/index.html", ".mq-nav").join()).toMatch(/First.*Hounds.*Cats.*Operations/s);
});
