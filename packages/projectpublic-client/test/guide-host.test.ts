import { afterAll, beforeAll, expect, test } from "bun:test";
import { type GuideHost, startGuideHost } from "../../../test-support/guide-host.ts";
import { allowSlowTests } from "../../../test-support/time-limit.ts";
import { type Client, createClient } from "../src/index.ts";
import { failureOf, ID, KEY } from "./mock-server.ts";

allowSlowTests();

const guide = (title, body = "Copy the folder.") => `---
title: ${title}
summary: Copy one folder every night.
tags: linux, backup
difficulty: beginner
---
[step: Try it once]
${body}
`;
const markup = guide("Mirror a folder");

let host: GuideHost;
let client: Client;
const clientWith = (key) => createClient({ key, origin: host.origin });

beforeAll(async () => {
  host = await startGuideHost();
  client = clientWith(await host.createKey());
});
afterAll(() => host.stop());

test("a guide is created, updated, submitted and archived", async () => {
  const created = await client.create({ markup });
  const { id, slug } = created.project;
  expect(slug).toMatch(/^mirror-a-folder-[0-9a-f]{6}$/);
  expect(created).toEqual({
    project: { id, slug, title: "Mirror a folder", status: "draft" },
    submitted: false,
  });

  const renamed = guide("Grüße 🌍", 'Say "hello" to C:\\notes.');
  expect(await client.update(id, { markup: renamed, submit: true })).toEqual({
    project: { id, slug, title: "Grüße 🌍", status: "pending_review" },
    submitted: true,
  });
  expect((await host.run("review", id)).stdout).toBe(renamed);

  expect(await client.delete(id)).toEqual({ id });
  const archived = { code: "INVALID_STATUS", status: 409, outcomeUnknown: false };
  expect(await failureOf(() => client.update(id, { markup }))).toMatchObject(archived);
  expect(await failureOf(() => client.delete(id))).toMatchObject(archived);
});

test("a create can go straight to review", async () => {
  const created = await client.create({ markup, submit: true });
  expect(created).toMatchObject({ project: { status: "pending_review" }, submitted: true });
});

test("a fault in the markup comes with its line", async () => {
  const error = await failureOf(() => client.create({ markup: guide("Open", "[code:sh]\nls") }));
  expect(error.code).toBe("PARSE_ERROR");
  expect(error.message).toMatch(/^Unclosed \[code\] block.*\b8\b/);
});

test("another user may not change a project", async () => {
  const { id } = (await client.create({ markup })).project;
  const other = clientWith(await host.createKey("other"));
  expect((await failureOf(() => other.update(id, { markup }))).code).toBe("FORBIDDEN");
  expect((await failureOf(() => other.delete(id))).code).toBe("FORBIDDEN");
});

test.each([
  ["VALIDATION_ERROR", 400, () => client.create({ markup: "" })],
  ["UNAUTHORIZED", 401, () => clientWith(KEY).create({ markup })],
  ["NOT_FOUND", 404, () => client.update(ID, { markup })],
  ["PAYLOAD_TOO_LARGE", 413, () => client.create({ markup: guide("Long", "x".repeat(1 << 20)) })],
])("%s is a clear refusal, after which the client still works", async (code, status, call) => {
  expect(await failureOf(call)).toMatchObject({ code, status, outcomeUnknown: false });
  expect((await client.create({ markup })).project.status).toBe("draft");
});
