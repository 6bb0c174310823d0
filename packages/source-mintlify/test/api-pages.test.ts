import { expect, test } from "bun:test";
import { runCli } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const page = (frontMatter: string, body = "") => `---\n${frontMatter}\n---\n${body}\n`;
const limit = { name: "litterSize", in: "query", schema: { type: "integer" } };
const SPEC = JSON.stringify({
  openapi: "3.1.0",
  info: { title: "Cats", version: "1" },
  tags: [{ name: "Pet Care", "x-group": "Caring" }],
  paths: {
    "/cats": {
      post: { summary: "List cats (v2.1)", tags: ["Pet Care"] },
      get: {
        summary: "List cats (v2.1)",
        description: "Every cat.",
        tags: ["Pet Care"],
        parameters: [limit],
      },
    },
    "/v1/cats/{id}": {
      get: {},
      put: { summary: "Secret", "x-hidden": true },
      patch: { summary: "Gone", "x-excluded": true },
      delete: { summary: "Part", "x-mint": { href: "/farewell", metadata: { sidebarTitle: "Bye" } } },
    },
  },
  webhooks: { catBorn: { post: { description: "A new kitten." } } },
  components: { schemas: { Cat: { properties: { whiskers: { type: "integer" } } } } },
});
const site = (navigation, files = {}, config = {}) =>
  build(
    folder({ "docs.json": JSON.stringify({ navigation, ...config }), "specs/cats.json": SPEC, ...files }),
  );

test("a specification's operations are at Mintlify's addresses, and earlier ones lead there", async () => {
  const built = await site({ groups: [{ group: "API", openapi: "/specs/cats.json" }] });
  const list = "api-reference/pet-care/list-cats-v21/index.html";
  expect(built.problems).toEqual([]);
  expect(built.targets(list, ".mq-nav a")).toEqual([
    "/api-reference/pet-care/list-cats-v21/",
    "/api-reference/pet-care/list-cats-v21-1/",
    "/api-reference/get-v1cats/",
    "/farewell/",
    "/api-reference/catborn/",
  ]);
  expect(built.select(list, ".mq-nav").join()).toMatch(/Caring.*API Reference.*Bye/s);
  expect(built.select(list, "main").join()).toContain("litterSize");
  expect(built.select(list, "main p").filter((text) => text === "Every cat.")).toHaveLength(1);
  expect(built.read("api-reference/catborn/index.html")).toContain("A new kitten.");
  expect(built.read("api-reference/get-v1catsid/index.html")).toContain("get-v1cats/");
  expect([built.has("api-reference/secret"), built.has("api-reference/gone")]).toEqual([true, false]);
});

test("front matter and single entries name an operation or a schema", async () => {
  const built = await site(
    { pages: ["list", "cat", "DELETE /v1/cats/{id}"] },
    {
      "list.mdx": page("title: Mine\nopenapi: GET /cats", "Read me first."),
      "cat.mdx": page("openapi-schema: cats.json Cat"),
    },
    { api: { openapi: "specs/cats.json" } },
  );
  expect(built.problems).toEqual([]);
  expect(built.select("list/index.html", "h1")).toEqual(["Mine"]);
  expect(built.select("list/index.html", "main").join()).toMatch(/Read me first.*litterSize/s);
  expect(built.select("cat/index.html", "main").join()).toContain("whiskers");
  expect(built.targets("cat/index.html", ".mq-nav a")).toEqual(["/list/", "/cat/", "/farewell/"]);
});

test("a specification on another site is reported, and leaves no entry", async () => {
  const groups = [
    { group: "Start", pages: ["a"] },
    { group: "API", openapi: "https://example.com/api.json" },
  ];
  const built = await site({ groups }, { "a.mdx": page("title: A") });
  expect(built.diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("example.com")]);
  expect(built.select("a/index.html", ".mq-nav").join()).not.toContain("example.com");
});

test("a page with `api` has the same layout, and its fields make the request", async () => {
  const fields = [
    '<ParamField path="id" type="string">Which.</ParamField>',
    '<ParamField body="age" type="integer" default="3" required>In years.</ParamField>',
    '<ResponseExample>\n```json 200\n{ "purrs": true }\n```\n</ResponseExample>',
  ];
  const built = await site(
    { pages: ["save", "quiet"] },
    {
      "save.mdx": page("api: PUT /cats/{id}", fields.join("\n\n")),
      "quiet.mdx": page(
        "api: GET https://other.test/ping\nplayground: none",
        "<RequestExample>\n```bash Mine\nping\n```\n</RequestExample>",
      ),
    },
    { api: { mdx: { server: "https://cats.test/v1", auth: { method: "key", name: "X-Key" } } } },
  );
  const samples = (name) => built.select(`${name}/index.html`, ".mq-api-samples").join();
  expect(built.problems).toEqual([]);
  expect(samples("save")).toMatch(/PUT.*cats\.test\/v1\/cats\/\{id\}.*X-Key.*age.{1,8} 3.*purrs/s);
  expect(built.select("save/index.html", ".mq-api-fields .mq-field", "id")).toEqual([
    "param-id",
    "param-age",
  ]);
  expect(built.select("save/index.html", "[data-request]")).toHaveLength(1);
  expect(samples("quiet")).toContain("ping");
  expect(samples("quiet")).not.toContain("curl");
  expect(built.select("quiet/index.html", "[data-request]")).toEqual([]);
});

test("a migration writes each operation into its page", async () => {
  const navigation = { pages: ["list"] };
  const source = folder({
    "docs.json": JSON.stringify({ navigation }),
    "cats.json": SPEC,
    "list.mdx": page("openapi: GET /cats"),
  });
  const target = folder();
  expect((await runCli(["migrate", source, target])).status).toBe(0);
  const built = await build(target);
  expect(built.problems).toEqual([]);
  expect(built.select("list/index.html", ".mq-api-fields .mq-field").join()).toContain("litterSize");
  expect(built.select("list/index.html", "link", "href").join()).toContain("openapi-");
});
