import { test } from "bun:test";
import { SITE, served } from "./served-site.ts";

const spec = (...paths) =>
  `openapi: 3.1.0\npaths:\n${paths.map((path) => `  ${path}: { get: { $ref: get.yaml } }\n`).join("")}`;

test("an API reference follows each file of its spec", async () => {
  await using site = await served({
    ...SITE,
    "marquetry.toml": 'openapi = "api/main.yaml"\n',
    "api/main.yaml": spec("/cats"),
    "api/get.yaml": "description: Wedged.\n",
  });
  await site.shows("/api/get-cats/", "Wedged.");
  site.write("api/get.yaml", "description: Thrown.\n");
  await site.shows("/api/get-cats/", "Thrown.");
  site.write("api/main.yaml", spec("/cats", "/dogs"));
  await site.shows("/api/get-dogs/", "Thrown.");
});

test("an operation inside a page follows its spec", async () => {
  const page = '# Cats\n\n::openapi[GET /cats]{spec="api/main.yaml"}\n';
  await using site = await served({
    ...SITE,
    "pages/a.md": page,
    "pages/b.md": page,
    "api/main.yaml": spec("/cats"),
    "api/get.yaml": "description: Wedged.\n",
  });
  for (const path of ["/a/", "/b/"]) await site.shows(path, "Wedged.");
  site.write("api/get.yaml", "description: Thrown.\n");
  for (const path of ["/b/", "/a/"]) await site.shows(path, "Thrown.");
});
