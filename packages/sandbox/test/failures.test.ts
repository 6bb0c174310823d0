import { expect, test } from "bun:test";
import { failureOf, run } from "./support.ts";

const TOO_LONG = "It does not end within 20 million steps";
const TOO_LARGE = "It needs more than 128 MiB of memory";

test.each([
  ["throws", "type A = 1;\n\nthrow new Error('No token')", "3: No token"],
  [
    "uses what is not there",
    "// A comment\nexport default async () => missing",
    "2: ReferenceError: 'missing' is not defined",
  ],
  ["is no program", "\nexport default { a: 1 b }", '2: SyntaxError: Unexpected token, expected ","'],
  ["exits", "\nprocess.exit(1)", "2: It calls `process.exit(1)`"],
  ["waits for ever", "await new Promise(() => {})", "undefined: It waits for a promise that is never kept"],
  ["loops", "\nwhile (true) Math.abs(1)", `2: ${TOO_LONG}`],
  ["recurses", "\nconst f = () => f() + 1; f()", "2: It calls itself too deeply"],
  ["recurses through a list", "\nconst f = () => [1].map(f); f()", "2: It calls itself too deeply"],
  ["hoards large things", "\nconst a = []; for (;;) a.push(new Uint8Array(1e6))", `2: ${TOO_LARGE}`],
  ["hoards small things", "\nconst a = Array(); for (;;) a.push({ a: [1, 2], b: {} })", `2: ${TOO_LARGE}`],
])("a program that %s fails with its place", async (_, program, expected) => {
  expect(await failureOf(program)).toBe(`config.ts:${expected}`);
});

test.each([
  ["by catching the error", "for (;;) try { for (;;) Math.abs(1) } catch {}", TOO_LONG],
  ["in promises", "for (;;) await 1", TOO_LONG],
  ["inside the making of promises", "for (;;) new Promise(() => { for (;;); })", TOO_LONG],
  ["in timers", "await new Promise(function again() { setTimeout(again) })", TOO_LONG],
  ["in requests", "for (;;) require('fs').existsSync('a')", TOO_LONG],
  ["in a pattern", "/(a+)+$/.test('a'.repeat(60) + '!')", TOO_LONG],
  [
    "in its result",
    "let a = [1]; for (let i = 0; i < 60; i++) a = [a, a]; export default a",
    "200,000 values",
  ],
  ["in nested data", "JSON.parse('['.repeat(1e6))", "too deeply"],
])("a program cannot go on for ever %s", async (_, program, expected) => {
  expect(await failureOf(program)).toContain(expected);
});

test("a limit in an imported file is no stub, and names that file", async () => {
  const files = {
    "config.js": "require('./plugin'); module.exports = {}",
    "plugin.js": "let a = 0; for (;;) a++",
  };
  expect(await failureOf(files)).toBe(`plugin.js:1: ${TOO_LONG}`);
});

test("a call that fails leaves the other functions working", async () => {
  const config = await run(`export default {
    async endless() { for (;;) await 1 }, deep: function f() { f() }, fine: async () => "fine" }`);
  expect(config.endless).toThrow(TOO_LONG);
  expect(config.deep).toThrow("too deeply");
  expect(config.fine()).toBe("fine");
});

test("a sandbox works in a thread, with the same limits", async () => {
  const worker = new Worker(new URL("fixtures/thread.ts", import.meta.url));
  const { data } = await new Promise((done) => worker.addEventListener("message", done));
  worker.terminate();
  expect(data).toEqual([200, "config.ts:1: It calls itself too deeply"]);
});
