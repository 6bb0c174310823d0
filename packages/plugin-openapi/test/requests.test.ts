import { afterAll, expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { siteWith } from "./specs.ts";

const folderWith = temporaryFolders();
const server = Bun.serve({
  port: 0,
  hostname: "127.0.0.1",
  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url);
    const isJson = request.headers.get("content-type") === "application/json";
    const body = isJson ? await request.json() : Object.fromEntries(await request.formData());
    return Response.json({
      pathname,
      tags: searchParams.getAll("tag"),
      key: request.headers.get("x-key"),
      body,
    });
  },
});
afterAll(() => server.stop());

const AWKWARD = '@it\'s "$HOME" `a` \\ & é\nnext';
const operation = (mediaType) => ({
  parameters: [
    { name: "id", in: "path", example: "a/b c" },
    { name: "tag", in: "query", required: true, example: ["a&b", "[c]"] },
  ],
  requestBody: { content: { [mediaType]: { example: { note: AWKWARD } } } },
});
const site = await build(
  folderWith(
    siteWith({
      openapi: "3.0.3",
      servers: [{ url: server.url.href }],
      security: [{ key: [] }],
      components: { securitySchemes: { key: { type: "apiKey", in: "header", name: "X-Key" } } },
      paths: {
        "/cats/{id}": {
          post: operation("application/json"),
          put: operation("application/x-www-form-urlencoded"),
          patch: operation("multipart/form-data"),
        },
      },
    }),
  ),
);

const RUNNERS = { javascript: [process.execPath, "-e"], ...(Bun.which("curl") && { bash: ["sh", "-c"] }) };
const cases = Object.keys(RUNNERS).flatMap((lang) =>
  ["post", "put", "patch"].map((method) => [lang, method]),
);

test.each(cases)("the %s sample of %s sends what the spec says", async (lang, method) => {
  const [, source] = new RegExp(`\`{3,}${lang}\n([^]*?)\n\`{3}`).exec(
    site.read(`api/${method}-cats-id/index.md`),
  );
  const child = Bun.spawn([...RUNNERS[lang], source], { env: { PATH: process.env.PATH }, stderr: "ignore" });
  const { body, ...rest } = await new Response(child.stdout).json();
  expect(rest).toEqual({ pathname: "/cats/a%2Fb%20c", tags: ["a&b", "[c]"], key: "YOUR_API_KEY" });
  expect(body.note.replace("\r", "")).toBe(AWKWARD);
});
