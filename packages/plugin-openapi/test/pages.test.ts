import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { CATS, siteWith } from "./specs.ts";

const folderWith = temporaryFolders();
const cats = await build(folderWith(siteWith(CATS)));
const LIST = "api/list-cats/index.html";
const ADD = "api/add-cat/index.html";

test("each operation and webhook has a page, under its tag", () => {
  expect(cats.problems).toEqual([]);
  expect(cats.targets(LIST, ".mq-nav a").filter((href) => href.startsWith("/api/"))).toEqual([
    "/api/",
    "/api/tags/cats/",
    "/api/list-cats/",
    "/api/add-cat/",
    "/api/delete-cats-id/",
    "/api/webhooks/cat-born/",
  ]);
  expect(cats.targets("api/tags/cats/index.html", ".mq-api-list a")).toEqual([
    "/api/list-cats/",
    "/api/add-cat/",
  ]);
});

test("descriptions are Markdown with links between the parts, and other strings stay text", () => {
  expect(cats.select(LIST, "h1")[0]).toContain("List &lt;b&gt;cats&lt;/b&gt; *now*");
  expect(cats.select(LIST, ".mq-api-intro strong")).toContain("please");
  expect(cats.targets(LIST, ".mq-api-intro a")).toEqual(["/api/#limits"]);
  expect(cats.targets("api/index.html", ".mq-api > p a")).toEqual(["/api/list-cats/"]);
});

test("fields are merged, anchored, and shown only in their direction", () => {
  expect(cats.select(ADD, ".mq-field", "id")).toEqual([
    "authentication-token",
    "query-limit",
    "body-name",
    "body-secret",
    "body-mother",
    "body-home",
    "body-home-flat-kind",
    "body-home-flat-lift",
    "body-home-farm-kind",
    "body-home-farm-acres",
  ]);
  expect(cats.select(ADD, "#body-secret .mq-field-type")).toEqual(["string | null"]);
  expect(cats.select(ADD, "#body-name .mq-badge")).toEqual(["required"]);
  expect(cats.select(ADD, "#body-home details .mq-tab-label")).toEqual(["flat", "Farm"]);
  expect(cats.select(ADD, "#body-mother .mq-api-values a", "href")).toEqual(["#body"]);
  expect(cats.select(LIST, ".mq-field", "id")).toContain("response-200-id");
  expect(cats.select(LIST, ".mq-field", "id")).not.toContain("response-200-secret");
  expect(cats.select(LIST, "#query-limit .mq-field-type")).toEqual(["integer"]);
  expect(cats.select("api/delete-cats-id/index.html", ".mq-field")).toEqual([]);
});

test("the page holds its request as data", () => {
  const [written] = cats.select(LIST, ".mq-api", "data-request");
  expect(JSON.parse(written.replaceAll("&quot;", '"'))).toMatchObject({
    method: "GET",
    servers: ["https://eu.cats.test/v1"],
    security: [[{ in: "header", name: "Authorization", prefix: "Bearer " }]],
    parameters: [{ name: "limit", in: "query", required: true, example: 1 }],
  });
});

test("Swagger 2.0 in several files is read alike", async () => {
  const site = await build(
    folderWith(
      siteWith(
        "swagger: 2.0\nhost: cats.test\nbasePath: /v1\npaths:\n  /cats: { $ref: 'parts/my%20cats.yaml#/~1cats' }\n",
        {
          "parts/my cats.yaml": `/cats:
  put:
    parameters: [{ in: body, name: cat, schema: { $ref: cat.json } }]
    responses: { 200: { schema: { $ref: cat.json }, headers: { Left: { type: integer } } } }
  post:
    parameters: [{ in: formData, name: photo, type: file, required: true }]
`,
          "parts/cat.json":
            '{ "properties": { "$ref": { "type": "string" } }, "example": { "$ref": "none" } }',
        },
      ),
    ),
  );
  expect(site.problems).toEqual([]);
  expect(site.select("api/put-cats/index.html", ".mq-field-name")).toEqual(["$ref", "$ref", "Left"]);
  expect(site.read("api/post-cats/index.md")).toContain("'https://cats.test/v1/cats' \\\n  -F 'photo=@file'");
});

test("a page shows one operation or schema, and the site's own page takes the reference under it", async () => {
  const site = await build(
    folderWith(
      siteWith(CATS, {
        "pages/api/index.md":
          '# Mine\n\n## List\n\n::openapi[listCats]\n\n::openapi{schema="Flat" spec="../../api.yaml"}\n',
        "pages/zoo.md": "# Zoo\n\n[a](api/index.md#listcats-query-limit)\n\n::openapi[GET /cat]\n",
        "api.yaml": CATS.replace("(#section/Limits)", "(/)"),
      }),
    ),
  );
  expect(site.problems).toEqual(["pages/zoo.md:5 openapi-not-found"]);
  expect(site.diagnostics[0].hint).toBe("Did you mean `GET /cats`?");
  expect(site.select("api/index.html", "h3", "id")).toContain("listcats-query");
  expect(site.select("api/index.html", ".mq-field", "id")).toContain("flat-schema-lift");
  expect(site.targets(LIST, ".mq-nav a").at(-1)).toBe("/zoo/");
});

test("a description's links start at its file, and a broken one is reported there", async () => {
  const site = await build(
    folderWith(
      siteWith("openapi: 3.0.0\npaths:\n  /a: { get: { $ref: parts/a.yaml } }\n", {
        "parts/a.yaml": "description: |\n  Go [home](../pages/index.md).\n\n  Or [away](/none/).\n",
      }),
    ),
  );
  expect(site.problems).toEqual(["parts/a.yaml:4 link-broken"]);
  expect(site.targets("api/get-a/index.html", ".mq-api-intro p a")[0]).toBe("/");
});

test("each language has the pages, with its own labels", async () => {
  const toml = 'openapi = "api.yaml"\nlanguages = [{ lang = "en" }, { lang = "de" }]\n';
  const site = await build(
    folderWith(siteWith(CATS, { "marquetry.toml": toml, "pages/de/index.md": "# Start\n" })),
  );
  expect(site.problems).toEqual([]);
  expect(site.select(`de/${LIST}`, "#query")[0]).toContain("Abfrageparameter");
  expect(site.targets(`de/${LIST}`, ".mq-api-intro a")).toEqual(["/de/api/#limits"]);
});
