import { describe, expect, test } from "bun:test";
import { allowSlowTests } from "../../../test-support/time-limit.ts";
import { createClient } from "../src/index.ts";
import {
  deleted,
  failureOf,
  GUIDE,
  hangUp,
  ID,
  json,
  KEY,
  mockServer,
  PROJECT,
  refusal,
  saved,
  text,
} from "./mock-server.ts";

allowSlowTests();

describe("requests", () => {
  test("have the documented method, path, headers and body", async () => {
    await using server = await mockServer(saved(201), saved(), deleted);
    const markup = '---\ntitle: "Grüße" 🌍\n---\n';
    expect(await server.client.create({ markup })).toEqual({ project: PROJECT, submitted: false });
    await server.client.update(ID, { markup, submit: true });
    expect(await server.client.delete(ID)).toEqual({ id: ID });

    const seen = server.requests.map(({ method, path, headers, body }) => [
      method,
      path,
      headers["content-type"],
      body,
    ]);
    expect(seen).toEqual([
      ["POST", "/api/projects/import", "application/json", JSON.stringify({ markup, submit: false })],
      ["PUT", `/api/projects/${ID}/import`, "application/json", JSON.stringify({ markup, submit: true })],
      ["DELETE", `/api/projects/${ID}`, undefined, ""],
    ]);
    for (const { headers } of server.requests) expect(headers.authorization).toBe(`Bearer ${KEY}`);
  });

  test.each(["", "..", "a/b", "a?b", `${ID}\n`, undefined])("are not sent for the id %j", async (id) => {
    await using server = await mockServer(saved());
    expect((await failureOf(() => server.client.update(id, GUIDE))).code).toBe("INVALID_ID");
    expect((await failureOf(() => server.client.delete(id))).code).toBe("INVALID_ID");
    expect(server.requests).toEqual([]);
  });
});

describe("replies", () => {
  test("a new status or field does not lose the id of a created project", async () => {
    const project = { ...PROJECT, status: "scheduled" };
    await using server = await mockServer(json(201, { data: { project: { ...project, views: 0 } } }));
    expect(await server.client.create(GUIDE)).toEqual({ project, submitted: false });
  });

  test.each([
    [400, "INVALID_BODY", false],
    [400, "VALIDATION_ERROR", false],
    [400, "PARSE_ERROR", false],
    [401, "UNAUTHORIZED", false],
    [403, "FORBIDDEN", false],
    [404, "NOT_FOUND", false],
    [409, "INVALID_STATUS", false],
    [429, "RATE_LIMITED", false],
    [500, "INTERNAL_ERROR", true],
    [500, "SLUG_GENERATION_FAILED", false],
  ])("%d %s keeps its code and the server's words", async (status, code, outcomeUnknown) => {
    await using server = await mockServer(refusal(status, code));
    const error = await failureOf(() => server.client.create(GUIDE));
    expect(error).toMatchObject({ name: "ProjectPublicError", status, code, outcomeUnknown });
    expect(error.message).toStartWith(`Refused with ${code}`);
    expect(error.message.includes("may have been created")).toBe(outcomeUnknown);
  });

  test.each([
    ["a web page with 200", text(200, "<html>Sign in</html>"), "UNEXPECTED_REPLY", true, "is not JSON"],
    ["no body", text(204, ""), "UNEXPECTED_REPLY", true, "is not JSON"],
    ["JSON of another shape", json(201, { data: {} }), "UNEXPECTED_REPLY", true, "does not describe"],
    ["a web server's 404 page", text(404, "Not found"), "UNEXPECTED_REPLY", false, "origin is right"],
    ["a gateway's 502 page", text(502, "Bad gateway"), "UNEXPECTED_REPLY", true, "may be down"],
    ["a proxy's 413 page", text(413, "Too large"), "PAYLOAD_TOO_LARGE", false, "larger than"],
    ["a proxy's 429 page", text(429, "Slow down", { "Retry-After": "0" }), "RATE_LIMITED", false, "too many"],
    ["an unknown code", refusal(402, "QUOTA"), "UNEXPECTED_REPLY", false, "Refused with QUOTA"],
    ["a hang-up", hangUp, "NETWORK_ERROR", true, "may have been created"],
  ])("%s is explained", async (_name, answer, code, outcomeUnknown, words) => {
    await using server = await mockServer(answer);
    const error = await failureOf(() => server.client.create(GUIDE));
    expect(error).toMatchObject({ code, outcomeUnknown });
    expect(error.message).toContain(words);
  });

  test("an id that would add a line to .projectpublic is not passed on", async () => {
    await using server = await mockServer(json(201, { data: { project: { ...PROJECT, id: `${ID}\nx=y` } } }));
    expect((await failureOf(() => server.client.create(GUIDE))).code).toBe("UNEXPECTED_REPLY");
  });

  test("a server's message becomes one bounded line with no control characters", async () => {
    const error = `Bad\u001b[2J\r\n\u202etag ${"x".repeat(9000)}`;
    await using server = await mockServer(json(400, { error, code: "PARSE_ERROR" }));
    expect((await failureOf(() => server.client.create(GUIDE))).message).toMatch(
      /^Bad \[2J tag x{400,500}…$/,
    );
  });

  test("an endless reply is cut off", async () => {
    const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1 << 20)) });
    const client = createClient({
      key: KEY,
      origin: "http://127.0.0.1",
      fetch: async () => new Response(body),
    });
    expect((await failureOf(() => client.create(GUIDE))).code).toBe("UNEXPECTED_REPLY");
  });
});

describe("connections", () => {
  test.each([
    ["never starts", () => {}],
    ["never ends", (response) => response.writeHead(201).write('{"data":')],
  ])("a reply that %s times out", async (_name, answer) => {
    await using server = await mockServer(answer);
    const client = createClient({ key: KEY, origin: server.origin, timeoutMs: 200 });
    const error = await failureOf(() => client.create(GUIDE));
    expect(error).toMatchObject({ code: "TIMEOUT", status: undefined, outcomeUnknown: true });
    expect(error.message).toContain("did not answer within 0.2 s. The project may have been created");
  });

  test("a time-out of Infinity waits, and one of 0 or NaN is refused", async () => {
    await using server = await mockServer(saved(201));
    const clientWith = (timeoutMs) => createClient({ key: KEY, origin: server.origin, timeoutMs });
    expect((await clientWith(Infinity).create(GUIDE)).project).toEqual(PROJECT);
    expect(() => clientWith(0)).toThrow(RangeError);
    expect(() => clientWith(NaN)).toThrow(RangeError);
  });

  test("when the server has stopped, nothing was created", async () => {
    const server = await mockServer(saved(201));
    await server[Symbol.asyncDispose]();
    const error = await failureOf(() => server.client.create(GUIDE));
    expect(error).toMatchObject({ code: "NETWORK_ERROR", outcomeUnknown: false });
    expect(error.message).toStartWith(`Could not connect to ${server.origin}`);
  });

  test("when the server does not speak https, nothing was created", async () => {
    await using server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: () => new Response() });
    const client = createClient({ key: KEY, origin: `https://127.0.0.1:${server.port}` });
    const error = await failureOf(() => client.create(GUIDE));
    expect(error).toMatchObject({ code: "NETWORK_ERROR", outcomeUnknown: false });
    expect(error.message).toEndWith("Check that it speaks https on that port.");
  });

  test.each([
    ["ENOTFOUND", false],
    ["CERT_HAS_EXPIRED", false],
    ["UND_ERR_SOCKET", true],
  ])("Node's %s is found in the cause", async (code, outcomeUnknown) => {
    const cause = Object.assign(new Error("reason"), { code });
    const fetch = () => Promise.reject(new TypeError("fetch failed", { cause }));
    const error = await failureOf(() =>
      createClient({ key: KEY, origin: "http://127.0.0.1", fetch }).create(GUIDE),
    );
    expect(error).toMatchObject({ code: "NETWORK_ERROR", outcomeUnknown });
    expect(error.message).toContain(code);
  });
});
