import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const page = (frontMatter: string, body = "Text.") => `---\n${frontMatter}\n---\n${body}\n`;

test("a Mintlify site keeps its addresses, order, anchors and redirects", async () => {
  const site = await build(
    folder({
      "docs.json": JSON.stringify({
        name: "Shop",
        navigation: { tabs: [{ $ref: "./guides.json" }, { tab: "API", openapi: "openapi.json" }] },
        redirects: [{ source: "/old/:slug*", destination: "/tools/:slug*" }],
      }),
      "guides.json":
        '{ "tab": "Guides", "groups": [{ "group": "Tools", "root": "index", "pages": ["tools/saw"] }] }',
      "openapi.json":
        '{ "openapi": "3.1.0", "paths": { "/saws": { "get": { "summary": "List saws", "tags": ["Saws"] } } } }',
      ".mintignore": "drafts/",
      "index.mdx": page(
        "title: Home",
        'import Part from "/parts/a.mdx";\n\n<Part />\n\n[a](/tools/saw#a-b-2)',
      ),
      "tools/saw.mdx": page("title: Saw", "## What's new: A/B (beta)?\n## a.b\n## a.b\n## Saw"),
      "parts/a.mdx": "Part.",
      "snippets/b.mdx": "Part.",
      "drafts/a.mdx": "Later.",
    }),
  );
  const [saw, operation] = ["tools/saw/index.html", "api-reference/saws/list-saws/"];
  expect(site.problems).toEqual([]);
  expect(site.pages).toBe(3);
  expect(site.select(saw, "main h2", "id")).toEqual(["what’s-new-a/b-beta", "a-b", "a-b-2", "saw"]);
  expect(site.targets(saw, "nav a")).toContain(`/${operation}`);
  expect(site.select(`${operation}index.html`, ".mq-api-endpoint")).toEqual(["GET /saws"]);
  expect(site.read("old/saw/index.html")).toContain("tools/saw/");
});

test("`mint.json` is read too, and one that is not JSON stops the build", async () => {
  const files = { "a.mdx": page("title: A"), "b.mdx": page("title: B") };
  const site = await build(
    folder({ ...files, "mint.json": '{ "navigation": [{ "group": "G", "pages": ["b", "a"] }] }' }),
  );
  expect(site.targets("b/index.html", 'a[rel="next"]')).toEqual(["/a/"]);
  await expect(build(folder({ ...files, "mint.json": '{ "navigation": [' }))).rejects.toThrow("mint.json");
});
