import { Database } from "bun:sqlite";
import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { allowSlowTests, type GuideHost, startGuideHost } from "../../../test-support/index.ts";
import { createApp } from "../src/http/app.ts";
import { Store } from "../src/store/store.ts";
import { type Api, apiOf, guide } from "./support/api.ts";

allowSlowTests();

let host: GuideHost;
let key: string;
let api: Api;
let id: string;

beforeAll(async () => {
  host = await startGuideHost();
  key = await host.createKey();
  api = apiOf(host, key);
  id = (await api.create()).project.id;
});
afterAll(() => host.stop());

function expectError(reply, status, code, error = expect.any(String)) {
  expect([reply.status, reply.body]).toEqual([status, { error, code }]);
}

async function expectBodyRefused(body, code, message?) {
  expectError(await api.send("POST", "/projects/import", { body }), 400, code, message);
  expectError(await api.send("PUT", `/projects/${id}/import`, { body }), 400, code, message);
}

test.each([
  ["the raw file", guide()],
  ["nothing", ""],
  ["JSON that is cut short", '{"markup": "a'],
  ["Latin-1", Buffer.from(JSON.stringify({ markup: guide({ title: "café" }) }), "latin1")],
])("INVALID_BODY: %s", (_, body) => expectBodyRefused(body, "INVALID_BODY"));

test.each([
  ["no markup", {}, "`markup` is required"],
  ["empty markup", { markup: "" }, "`markup` is required"],
  ["blank markup", { markup: " \n" }, "`markup` is required"],
  ["a number", { markup: 1 }, "`markup` is required"],
  ["null", null, "`markup` is required"],
  ["a list", [], "`markup` is required"],
  ["text that UTF-8 cannot hold", { markup: `${guide()}\ud83e` }, "surrogate"],
  ["submit as a string", { markup: guide(), submit: "false" }, "`submit` must be"],
])("VALIDATION_ERROR: %s", (_, body, words) =>
  expectBodyRefused(JSON.stringify(body), "VALIDATION_ERROR", expect.stringContaining(words)),
);

describe("PARSE_ERROR", () => {
  const inStep = (...lines) => guide({}, ["[step: A]", ...lines].join("\n"));
  const TAB = "[tab: One]\nText\n[/tab]";
  const DIFFICULTY = "Frontmatter difficulty must be one of: beginner, intermediate, advanced";
  const TWO_TABS = "[tabs:] block must contain at least two [tab:] sections (line 8)";

  test.each([
    ["Missing frontmatter block", "[step: A]\nText"],
    ["Missing frontmatter block", `\n${guide()}`],
    ["Frontmatter is missing required field: title", guide({ title: undefined })],
    ["Frontmatter is missing required field: summary", guide({ summary: undefined })],
    ["Frontmatter must include at least one tag", guide({ tags: undefined })],
    ["Frontmatter must include at least one tag (line 4)", guide({ tags: "" })],
    [DIFFICULTY, guide({ difficulty: undefined })],
    [`${DIFFICULTY} (line 5)`, guide({ difficulty: "easy" })],
    ["Document must contain at least one [step: Title] block", guide({}, "Text")],
    ["Unclosed [code] block (line 8)", inStep("[code:sh]", "ls")],
    ["Unclosed [terminal] block (line 8)", inStep("[terminal]", "$ ls")],
    ["Unclosed [callout] block (line 8)", inStep("[callout:tip]", "Text")],
    ["Unclosed [checkpoint:] block (line 8)", inStep("[checkpoint:]", "- Done")],
    ["Unclosed [tabs:] block (line 8)", inStep("[tabs:]", TAB, TAB)],
    ["Unclosed [tab] block (line 12)", inStep("[tabs:]", TAB, "[tab: Two]", "Text", "[/tabs]")],
    ['Invalid callout type "note" (line 8)', inStep("[callout:note]", "Text", "[/callout]")],
    ["Image tag is missing a src value (line 8)", inStep("[image:]")],
    ["Video tag is missing a URL (line 8)", inStep("[video:]")],
    ["URL tag is missing an href value (line 8)", inStep("[url:]")],
    [TWO_TABS, inStep("[tabs:]", "[/tabs]")],
    [TWO_TABS, inStep("[tabs:]", TAB, "[/tabs]")],
    ["Step tag is missing a title (line 7)", guide({}, "[step: ]")],
    ["Tab tag is missing a label (line 12)", inStep("[tabs:]", TAB, "[tab:]", "[/tab]", "[/tabs]")],
    ["Frontmatter title must be at most 120 characters (line 2)", guide({ title: "a".repeat(121) })],
    ["Frontmatter summary must be at most 280 characters (line 3)", guide({ summary: "a".repeat(281) })],
    ["Unclosed [code] block (line 7)", guide({}, "[code]\nls")],
    ["Image tag is missing a src value (line 9)", guide({ dialect: "gfm" }, "[step: A]\n[image:]")],
  ])("%s", (message, markup) => expectBodyRefused(JSON.stringify({ markup }), "PARSE_ERROR", message));

  test("nesting past the parser's limit", () =>
    expectBodyRefused(JSON.stringify({ markup: inStep(`${"> ".repeat(500)}deep`) }), "PARSE_ERROR"));
});

test.each([
  ["no header", () => undefined],
  ["no Bearer", () => key],
  ["another scheme", () => `Basic ${key}`],
  ["no pp_", () => `Bearer ${key.slice(3)}`],
  ["only the prefix", () => `Bearer ${key.slice(0, 12)}`],
  ["an unknown key", () => `Bearer pp_${"0".repeat(64)}`],
])("UNAUTHORIZED: %s", async (_, header) => {
  const headers = header() ? { Authorization: header() } : {};
  const init = { headers, body: JSON.stringify({ markup: guide() }) };
  expectError(await api.send("POST", "/projects/import", init), 401, "UNAUTHORIZED");
  expectError(await api.send("PUT", `/projects/${id}/import`, init), 401, "UNAUTHORIZED");
  expectError(await api.send("DELETE", `/projects/${id}`, { headers }), 401, "UNAUTHORIZED");
});

test("UNAUTHORIZED: a key cannot make keys", async () => {
  expectError(await api.send("POST", "/users/me/api-keys", { body: '{"name":"a"}' }), 401, "UNAUTHORIZED");
});

test("FORBIDDEN: another user's project", async () => {
  const other = apiOf(host, await host.createKey("other"));
  expectError(await other.update(id), 403, "FORBIDDEN");
  expectError(await other.delete(id), 403, "FORBIDDEN");
  expect((await api.update(id)).status).toBe(200);
});

test.each([crypto.randomUUID(), "not-an-id", "%ff"])("NOT_FOUND: an unknown id (%#)", async (unknown) => {
  expectError(await api.update(unknown), 404, "NOT_FOUND");
  expectError(await api.delete(unknown), 404, "NOT_FOUND");
});

test("an unknown route and a wrong method get JSON too", async () => {
  expectError(await api.send("GET", "/projects"), 404, "NOT_FOUND");
  const reply = await api.send("POST", `/projects/${id}/import`);
  expectError(reply, 405, "METHOD_NOT_ALLOWED");
  expect(reply.headers.get("Allow")).toBe("PUT");
});

test("INVALID_STATUS: an archived project", async () => {
  const { project } = await api.create();
  await api.delete(project.id);
  expectError(await api.update(project.id, guide(), true), 409, "INVALID_STATUS");
  expectError(await api.update(project.id, guide(), false), 409, "INVALID_STATUS");
  expectError(await api.delete(project.id), 409, "INVALID_STATUS");
});

test("INTERNAL_ERROR: a fault while saving tags undoes the whole update, and is only logged", async () => {
  const faulty = await startGuideHost();
  try {
    const author = apiOf(faulty, await faulty.createKey());
    const { project } = await author.create();
    using database = new Database(faulty.data);
    database.run(
      "CREATE TRIGGER fault BEFORE INSERT ON project_tags BEGIN SELECT raise(FAIL, 'no tags'); END",
    );

    const reply = await author.update(project.id, guide({ title: "New", tags: "new" }), true);
    expectError(reply, 500, "INTERNAL_ERROR", expect.not.stringContaining("no tags"));
    expectError(await author.create(), 500, "INTERNAL_ERROR");
    using store = new Store(faulty.data);
    expect(store.list()).toMatchObject([{ title: project.title, tags: ["linux"], status: "draft" }]);
  } finally {
    expect((await faulty.stop()).stderr).toContain("no tags");
  }
});

test("SLUG_GENERATION_FAILED: after five slugs that are taken", async () => {
  const slugs = ["a", ...Array(4).fill("a"), "b", ...Array(5).fill("a"), "c"];
  using store = new Store(host.data, () => slugs.shift());
  const app = createApp(store, { requestsPerMinute: 10, onFault: console.error });
  using server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: (request) => app.fetch(request, {}) });
  const unlucky = apiOf(server.url, key);

  expect((await unlucky.create()).project.slug).toBe("a");
  expect((await unlucky.create()).project.slug).toBe("b");
  expectError(await unlucky.create(), 500, "SLUG_GENERATION_FAILED");
  expect(slugs).toEqual(["c"]);
});
