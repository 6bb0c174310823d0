import { describe, expect, spyOn, test } from "bun:test";
import { allowSlowTests } from "../../../test-support/time-limit.ts";
import { parseRetryAfter, pauseBeforeRetry } from "../src/retry.ts";
import {
  deleted,
  failureOf,
  GUIDE,
  hangUp,
  ID,
  mockServer,
  PROJECT,
  refusal,
  saved,
  text,
} from "./mock-server.ts";

allowSlowTests();

const busy = refusal(429, "RATE_LIMITED");
const broken = refusal(500, "INTERNAL_ERROR");
const unavailable = text(503, "Back soon", { "Retry-After": "0" });
const archived = refusal(409, "INVALID_STATUS");

describe("create", () => {
  test("is repeated after a 429", async () => {
    await using server = await mockServer(busy, busy, saved(201));
    expect((await server.client.create(GUIDE)).project).toEqual(PROJECT);
    expect(server.requests).toHaveLength(3);
  });

  test.each([
    ["a 500", broken],
    ["a 503", unavailable],
    ["a hang-up on a reused connection", hangUp],
  ])("is not repeated after %s", async (_name, fault) => {
    await using server = await mockServer(busy, fault, saved(201));
    expect((await failureOf(() => server.client.create(GUIDE))).outcomeUnknown).toBe(true);
    expect(server.requests).toHaveLength(2);
  });
});

describe("update and delete", () => {
  const calls = [
    ["update", (client) => client.update(ID, GUIDE), saved()],
    ["delete", (client) => client.delete(ID), deleted],
  ];

  test.each(calls)("%s gets through 429 and 5xx", async (_name, call, success) => {
    await using server = await mockServer(busy, broken, unavailable, success);
    await call(server.client);
    expect(server.requests).toEqual(Array(4).fill(server.requests[0]));
  });

  test.each(calls)("%s gives up after four tries", async (_name, call) => {
    await using server = await mockServer(broken);
    const error = await failureOf(() => call(server.client));
    expect(error.message).toEndWith("It is safe to try again.");
    expect(server.requests).toHaveLength(4);
  });

  test.each(calls)("%s does not repeat a refusal", async (_name, call) => {
    await using server = await mockServer(archived);
    expect(await failureOf(() => call(server.client))).toMatchObject({
      code: "INVALID_STATUS",
      outcomeUnknown: false,
    });
    expect(server.requests).toHaveLength(1);
  });

  test("a later refusal leaves an earlier try's outcome unknown", async () => {
    await using server = await mockServer(broken, busy);
    const error = await failureOf(() => server.client.update(ID, GUIDE));
    expect(error).toMatchObject({ code: "RATE_LIMITED", status: 429, outcomeUnknown: true, retryAfterMs: 0 });
  });

  test("a delete whose first reply was lost succeeds on finding the project archived", async () => {
    await using server = await mockServer(unavailable, archived);
    expect(await server.client.delete(ID)).toEqual({ id: ID });
  });
});

describe("pauses", () => {
  test("the client sets a timer for what Retry-After says", async () => {
    await using server = await mockServer(refusal(429, "RATE_LIMITED", { "Retry-After": "0.125" }), saved());
    using timers = spyOn(globalThis, "setTimeout");
    await server.client.update(ID, GUIDE);
    expect(timers).toHaveBeenCalledWith(expect.any(Function), 125);
  });

  test("a wait of over 30 seconds is left to the caller", async () => {
    await using server = await mockServer(refusal(429, "RATE_LIMITED", { "Retry-After": "31" }));
    const error = await failureOf(() => server.client.update(ID, GUIDE));
    expect(error).toMatchObject({ code: "RATE_LIMITED", retryAfterMs: 31_000 });
    expect(server.requests).toHaveLength(1);
  });

  test.each([
    [0, [500, 1000, 2000, undefined]],
    [1, [250, 500, 1000, undefined]],
  ])("without Retry-After they double (random part %d)", (random, pauses) => {
    using _random = spyOn(Math, "random").mockReturnValue(random);
    expect([1, 2, 3, 4].map((tries) => pauseBeforeRetry("update", { status: 500 }, tries))).toEqual(pauses);
  });

  test.each([
    ["7", 7000],
    ["Thu, 05 Mar 2026 12:00:09 GMT", 9000],
    ["Thu, 05 Mar 2026 11:00:00 GMT", 0],
    ["-1", undefined],
    ["soon", undefined],
    ["", undefined],
    [null, undefined],
  ])("Retry-After %j is %j ms", (header, milliseconds) => {
    expect(parseRetryAfter(header, Date.UTC(2026, 2, 5, 12))).toBe(milliseconds);
  });
});
