import { afterAll, beforeAll, expect, test } from "bun:test";
import {
  allowSlowTests,
  type GuideHost,
  REPOSITORY,
  readText,
  startGuideHost,
} from "../../../test-support/index.ts";
import { Store } from "../src/store/store.ts";
import { type Api, apiOf, guide } from "./support/api.ts";

allowSlowTests();

let host: GuideHost;
let api: Api;
let store: Store;

beforeAll(async () => {
  host = await startGuideHost();
  api = apiOf(host, await host.createKey());
  store = new Store(host.data);
});
afterAll(async () => {
  store[Symbol.dispose]();
  expect(await host.stop()).toEqual({ status: 0, stderr: "" });
});

async function projectIn(status, markup = guide()) {
  const { project } = await api.create(markup, status !== "draft");
  if (status === "published" || status === "unlisted") store.projects.approve(project.id, status);
  if (status === "archived") await api.delete(project.id);
  return project;
}

test.each([
  [undefined, "draft", false],
  [false, "draft", false],
  [true, "pending_review", true],
])("a create with submit %p gives %s", async (submit, status, submitted) => {
  const reply = await api.create(guide(), submit);
  expect(reply.status).toBe(201);
  expect(reply.body.data).toMatchObject({ project: { title: "Mirror a folder", status }, submitted });
  expect(reply.project.id).toMatch(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);
  expect(reply.project.slug).toMatch(/^mirror-a-folder-[0-9a-f]{6}$/);
});

test.each([
  ["draft", true, "pending_review"],
  ["draft", false, "draft"],
  ["pending_review", true, "pending_review"],
  ["pending_review", false, "pending_review"],
  ["published", true, "published"],
  ["published", false, "published"],
  ["unlisted", true, "unlisted"],
  ["unlisted", false, "unlisted"],
])("an update of a %s project with submit %p leaves it %s", async (before, submit, status) => {
  const { id } = await projectIn(before);
  const reply = await api.update(id, guide(), submit);
  expect(reply.status).toBe(200);
  expect(reply.body.data).toMatchObject({ project: { id, status }, submitted: before !== status });
});

test("an update replaces the markup, the details and the tags, and keeps the slug", async () => {
  const { id, slug } = await projectIn("draft", guide({ tags: "linux, backup", time: "15" }));
  const markup = guide({
    title: "New",
    summary: "Other.",
    tags: "ZFS, Home Lab, zfs",
    difficulty: "advanced",
  });
  const details = {
    slug,
    title: "New",
    summary: "Other.",
    tags: ["zfs", "home-lab"],
    difficulty: "advanced",
  };
  expect((await api.update(id, markup)).project).toMatchObject(details);
  expect(store.byId(id)).toMatchObject({ ...details, markup, minutes: null });
});

test("a refused update changes nothing", async () => {
  const { id } = await projectIn("draft");
  const before = store.byId(id);
  expect((await api.update(id, guide({ title: "New" }, "No steps."), true)).status).toBe(400);
  expect(store.byId(id)).toEqual(before);
});

test("a delete archives, and keeps the markup", async () => {
  const { id } = await projectIn("published");
  const reply = await api.delete(id);
  expect([reply.status, reply.body]).toEqual([200, { data: { id } }]);
  expect(store.byId(id)).toMatchObject({ status: "archived", markup: guide() });
});

test("an id may be in capitals", async () => {
  const { id } = await projectIn("draft");
  expect((await api.update(id.toUpperCase())).project.id).toBe(id);
});

test.each([
  ["the example guide", readText(REPOSITORY, "examples/guide/guide.md")],
  ["CRLF", guide().replaceAll("\n", "\r\n")],
  ["a byte order mark", `\ufeff${guide()}`],
  ["unusual characters", guide({ title: "'); -- 日本語 🧪" }, "[step: A]\nbefore\0after\u2028")],
])("markup is stored exactly as it was sent: %s", async (_, markup) => {
  const { project } = await api.create(markup);
  expect(store.byId(project.id).markup).toBe(markup);
});

test.each([
  ["Don’t café: A/B?", "dont-cafe-a-b"],
  ["Straße, øl и чай", "strasse-ol-i-chay"],
  ["日本語", "guide"],
  ["abc ".repeat(30), Array(15).fill("abc").join("-")],
])("the slug of %p starts with %s", async (title, stem) => {
  expect((await api.create(guide({ title }))).project.slug.slice(0, -7)).toBe(stem);
});

test.each([
  ["draft", 404, false],
  ["pending_review", 404, false],
  ["published", 200, true],
  ["unlisted", 200, false],
  ["archived", 404, false],
])("a %s project answers readers with %d, and is listed: %p", async (status, httpStatus, isListed) => {
  const tag = `only-${status.replace("_", "-")}`;
  const { slug } = await projectIn(status, guide({ tags: tag }));
  expect((await fetch(`${host.origin}/guides/${slug}`)).status).toBe(httpStatus);
  expect((await (await fetch(host.origin)).text()).includes(slug)).toBe(isListed);
  expect(store.publishedGuides(tag).map((listed) => listed.slug)).toEqual(isListed ? [slug] : []);
  expect(store.publicTags().some((counted) => counted.tag === tag)).toBe(isListed);
});

test("no address that a guide names is fetched", async () => {
  const asked = [];
  using named = Bun.serve({
    hostname: "127.0.0.1",
    port: 0,
    fetch(request) {
      asked.push(new URL(request.url).pathname);
      return new Response("");
    },
  });
  const body = `[step: A]\n[url: ${named.url}a]\n[image: ${named.url}b.png]\n[video: ${named.url}c.mp4]`;
  const { slug } = await projectIn("published", guide({ video: `${named.url}d` }, body));
  expect(await (await fetch(`${host.origin}/guides/${slug}`)).text()).toContain(`${named.url}a`);
  await fetch(`${named.url}control`);
  expect(asked).toEqual(["/control"]);
});
