import { afterEach, expect, test } from "bun:test";
import { allowSlowTests, type GuideHost, startGuideHost } from "../../../test-support/index.ts";
import { rateLimit } from "../src/http/rate-limit.ts";
import { apiOf, guide } from "./support/api.ts";

allowSlowTests();

const MIB = 1024 * 1024;

let host: GuideHost | undefined;
afterEach(() => host?.stop());

function bodyOf(bytes) {
  return JSON.stringify({ markup: guide() }).padEnd(bytes);
}

test("a body may be 1 MiB and no more, whether or not it declares its length", async () => {
  host = await startGuideHost();
  const api = apiOf(host, await host.createKey());
  const inChunks = (text) => new Blob([text]).stream().pipeThrough(new TransformStream());

  for (const wrap of [String, inChunks]) {
    const create = (bytes) => api.send("POST", "/projects/import", { body: wrap(bodyOf(bytes)) });
    const { status, project } = await create(MIB);
    expect(status).toBe(201);
    const refused = { status: 413, body: { code: "PAYLOAD_TOO_LARGE" } };
    expect(await create(MIB + 1)).toMatchObject(refused);
    const update = await api.send("PUT", `/projects/${project.id}/import`, { body: wrap(bodyOf(8 * MIB)) });
    expect(update).toMatchObject(refused);
  }
});

test("a body that is declared too large is refused before it is sent", async () => {
  host = await startGuideHost();
  const head = [
    "POST /api/projects/import HTTP/1.1",
    "Host: localhost",
    `Authorization: Bearer ${await host.createKey()}`,
    `Content-Length: ${100 * MIB}`,
  ];
  const { promise: reply, resolve } = Promise.withResolvers();
  using socket = await Bun.connect({
    hostname: "127.0.0.1",
    port: Number(new URL(host.origin).port),
    socket: { data: (_, data) => resolve(String(data)) },
  });
  socket.write(`${head.join("\r\n")}\r\n\r\n`);
  expect(await reply).toMatch(/^HTTP\/1.1 413.*PAYLOAD_TOO_LARGE/s);
});

test("a guide may have 50 tags of 100 characters, and no more", async () => {
  host = await startGuideHost();
  const api = apiOf(host, await host.createKey());
  const withTags = (count, length) => {
    const tags = Array.from({ length: count }, (_, index) => String(index).padEnd(length, "a"));
    return api.create(guide({ tags: tags.join(", ") }));
  };
  const error = "Frontmatter may have at most 50 tags, of at most 100 characters each (line 4)";
  expect((await withTags(50, 100)).project.tags).toHaveLength(50);
  expect((await withTags(51, 5)).body).toEqual({ error, code: "PARSE_ERROR" });
  expect((await withTags(1, 101)).body).toEqual({ error, code: "PARSE_ERROR" });
});

test("RATE_LIMITED: each user has an allowance, and callers without a key share their address's", async () => {
  host = await startGuideHost({ args: ["--rate-limit", "2"] });
  const keys = await Promise.all(["busy", "busy", "calm"].map(host.createKey));
  const [busy, busyAgain, calm, stranger] = [...keys, "pp_unknown"].map((key) => apiOf(host, key));

  expect([(await busy.create()).status, (await busy.create()).status]).toEqual([201, 201]);
  const refused = await busyAgain.create();
  expect(refused).toMatchObject({ status: 429, body: { code: "RATE_LIMITED" } });
  expect(Number(refused.headers.get("Retry-After"))).toBeWithin(1, 61);

  expect([(await stranger.create()).status, (await fetch(host.origin)).status]).toEqual([401, 200]);
  expect((await stranger.create()).status).toBe(429);
  expect(await (await fetch(host.origin)).text()).toStartWith("Too many requests");
  expect((await calm.create()).status).toBe(201);
});

test("whoever waits as long as Retry-After says is let in", () => {
  let now = 0;
  const count = rateLimit(1, () => now);
  count("a");
  now = 17_500;
  expect(() => count("a")).toThrow(expect.objectContaining({ headers: { "Retry-After": "43" } }));
  now += 42_000;
  expect(() => count("a")).toThrow("in 1 s");
  now += 1000;
  expect(() => count("a")).not.toThrow();
});
