import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { siteWith } from "./specs.ts";

const folderWith = temporaryFolders();

test("each fault has its file and line, and the other operations build", async () => {
  let requests = 0;
  const server = Bun.serve({ port: 0, hostname: "127.0.0.1", fetch: () => Response.json(++requests) });
  const spec = `openapi: 3.0.0
paths:
  /a:
    get: { $ref: a.yaml }
    put: { $ref: broken.yaml }
    post: { $ref: ../outside.yaml }
    patch: { $ref: "${server.url}a.yaml" }
    head: { $ref: "#/paths/~1a/head" }
    gett: {}
  /b: 3
`;
  const dir = folderWith(
    siteWith(spec, {
      "marquetry.toml": `openapi = [\n{ spec = "api.yaml", path = "/api/" },\n"none.yaml",\n"${server.url}far.json",\n]\n`,
      "a.yaml": "summary: Fine\nresponses:\n  default:\n    $ref: '#/nothing'\n",
      "broken.yaml": "summary: A\ntags: [a\nb: }\n",
    }),
  );
  writeFileSync(join(dir, "../outside.yaml"), "summary: Outside\n");
  const site = await build(dir).finally(() => server.stop());
  expect(site.problems.toSorted()).toEqual([
    "a.yaml:4 openapi-broken-ref",
    "api.yaml:10 openapi-invalid",
    "api.yaml:6 openapi-broken-ref",
    "api.yaml:7 openapi-broken-ref",
    "api.yaml:8 openapi-broken-ref",
    "api.yaml:9 openapi-invalid",
    "broken.yaml:3 openapi-invalid",
    "marquetry.toml:3 openapi-missing",
    "marquetry.toml:4 openapi-remote",
  ]);
  expect(site.diagnostics.find(({ id }) => id === "openapi-remote").hint).toContain("`far.json`");
  expect(site.select("api/index.html", ".mq-api-list a")).toEqual(["Fine"]);
  expect(requests).toBe(0);
});

const range = (length) => Array.from({ length }, (_, index) => index);
const fields = (count, schema) => ({
  properties: Object.fromEntries(range(count).map((n) => [`f${n}`, schema(n)])),
});
const ref = (name) => ({ $ref: `#/components/schemas/S${name}` });
const LARGE = {
  "shared schemas": [...range(10).map((level) => fields(10, () => ref(level + 1))), { type: "string" }],
  "schemas that all contain each other": range(40).map(() => fields(40, ref)),
  "variants of variants": [...range(20).map((level) => ({ oneOf: range(8).map(() => ref(level + 1)) })), {}],
  "very many fields": [fields(8000, () => ({ description: "*a* <&> `b`", enum: ["<", "&"] }))],
  "a huge example": [{ example: range(20_000).map((n) => ({ "<": [n] })) }],
  "a huge description": [{ description: "```json\n[1,2]\n```\n\n".repeat(8000) }],
};

test.each(Object.keys(LARGE))("a page stays under 1 MB with %s", async (name) => {
  const message = { content: { "application/json": { schema: ref(0) } } };
  const site = await build(
    folderWith(
      siteWith({
        openapi: "3.1.0",
        paths: { "/a": { post: { requestBody: message, responses: { 200: message, 400: message } } } },
        components: { schemas: Object.fromEntries(LARGE[name].map((schema, n) => [`S${n}`, schema])) },
      }),
    ),
  );
  expect(site.diagnostics.filter(({ id }) => id !== "openapi-shortened")).toEqual([]);
  expect(Buffer.byteLength(site.read("api/post-a/index.html"))).toBeLessThan(1_000_000);
  expect(site.select("api/post-a/index.html", ".mq-api-fields > h2", "id")).toEqual(["body", "responses"]);
  expect(site.select("api/post-a/index.html", ".mq-api-response", "id")).toEqual([
    "response-200",
    "response-400",
  ]);
});

test("any value may have any shape", async () => {
  const keys =
    "type items properties required enum oneOf allOf discriminator example description default".split(" ");
  const parts =
    "tags summary parameters requestBody responses security servers callbacks x-codeSamples".split(" ");
  const all = (names, value) => Object.fromEntries(names.map((name) => [name, value]));
  const odd = [
    null,
    3,
    true,
    "a",
    [],
    [null],
    [[1]],
    {},
    { a: null },
    [{}],
    { toString: 1 },
    [{ in: { toString: 1 } }],
  ];
  const paths = odd.flatMap((value, n) => [
    [`/a${n}`, { get: all(parts, value) }],
    [
      `/b${n}`,
      { get: { parameters: [{ name: "a", in: "query", required: true, schema: all(keys, value) }] } },
    ],
  ]);
  const site = await build(
    folderWith(siteWith({ openapi: "3.0.0", info: 3, paths: Object.fromEntries(paths) })),
  );
  expect(site.diagnostics.map(({ message }) => message)).toEqual([]);
  expect(site.select("api/index.html", ".mq-api-list a")).toHaveLength(paths.length);
});
