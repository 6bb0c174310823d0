import { afterAll, beforeAll, expect, test } from "bun:test";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  allowSlowTests,
  type GuideHost,
  listFiles,
  makeFolder,
  runGuideHost,
  startGuideHost,
} from "../../../test-support/index.ts";
import { type Api, apiOf, guide } from "./support/api.ts";

allowSlowTests();

let host: GuideHost;
let api: Api;

beforeAll(async () => {
  host = await startGuideHost();
  api = apiOf(host, await host.createKey());
});
afterAll(() => host.stop());

test("the host listens on loopback unless told otherwise", () => {
  expect(host.origin).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
});

test("a key is shown once, and stored only as a hash in a private file", async () => {
  const made = await host.run("key", "create", "writer", "--name", "laptop");
  expect(made.stdout).toMatch(/^pp_[0-9a-f]{64}\n$/);
  expect(made.stderr).toContain("the new user writer");
  const key = made.stdout.trim();

  const { stdout } = await host.run("key", "list", "writer");
  const rows = stdout.trim().split("\n").slice(1);
  expect(rows.map((row) => row.split(/ +/))).toEqual([
    [key.slice(0, 12), "writer", expect.stringMatching(/^\d{4}-\d\d-\d\d$/), "active", "laptop"],
  ]);
  expect(readFileSync(host.data).includes(key.slice(12))).toBe(false);
  expect(statSync(host.data).mode & 0o077).toBe(0);
});

test("a revoked key stops at once, and the user's next key reaches their projects", async () => {
  const old = await host.createKey("rotating");
  const { project } = await apiOf(host, old).create();
  expect((await host.run("key", "revoke", old.slice(0, 12))).status).toBe(0);
  expect((await apiOf(host, old).update(project.id)).status).toBe(401);
  expect((await host.run("key", "list", "rotating")).stdout).toContain("revoked");

  const next = await host.createKey("Rotating");
  expect((await apiOf(host, next).update(project.id)).status).toBe(200);
  expect((await host.run("key", "revoke", next)).stdout).toBe(`${next.slice(0, 12)} is revoked.\n`);
});

test("a submitted project is reviewed, published and unlisted", async () => {
  const { project: draft } = await api.create();
  const { project } = await api.create(guide(), true);
  const isInIndex = async () => (await (await fetch(host.origin)).text()).includes(project.slug);

  const { stdout: waiting } = await host.run("review");
  expect(waiting).toContain(project.slug);
  expect(waiting).not.toContain(draft.slug);
  expect((await host.run("review", "--all")).stdout).toContain(draft.slug);
  expect((await host.run("review", project.slug)).stdout).toBe(guide());

  await host.run("publish", project.slug);
  expect(await isInIndex()).toBe(true);
  expect((await host.run("review")).stdout).not.toContain(project.slug);
  await host.run("unlist", project.id);
  expect(await isInIndex()).toBe(false);
});

test("the operator can publish neither a draft nor an archived project", async () => {
  const { project } = await api.create();
  const failure = (words) => ({ status: 1, stdout: "", stderr: expect.stringContaining(words) });
  expect(await host.run("publish", project.slug)).toEqual(failure("has not submitted"));
  await api.delete(project.id);
  expect(await host.run("unlist", project.slug)).toEqual(failure("archived"));
});

test("an author's control characters do not reach the operator's terminal", async () => {
  const { project } = await api.create(guide({ title: "Plain\x1b[2Jtitle" }), true);
  expect((await host.run("review")).stdout).toContain("Plain\ufffd[2Jtitle");
  expect((await host.run("review", project.slug)).stdout).toContain("Plain\ufffd[2Jtitle");
});

test.each([
  [["publish", "nothing"], 1, "review --all"],
  [["publish", "-12"], 1, '"-12"'],
  [["key", "revoke", "pp_"], 1, "key list"],
  [["key", "create", " "], 2, "1 to 64 characters"],
  [["key", "create"], 2, "missing required argument"],
  [["serve", "--port", "80a"], 2, "0 to 65535"],
  [["serve", "--host", ""], 2, "cannot be empty"],
  [["serve", "--prot", "1"], 2, "Did you mean --port?"],
  [["review", "a", "b"], 2, "too many arguments"],
  [["review", "--all=yes"], 2, "unknown option '--all=yes'"],
  [["reveiw"], 2, "Did you mean review?"],
])("%j fails with %d, and says what to do", async (args, status, words) => {
  expect(await host.run(...args)).toEqual({ status, stdout: "", stderr: expect.stringContaining(words) });
});

test("a port that is taken is explained", async () => {
  const result = await host.run("serve", "--port", new URL(host.origin).port);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("`--port`") });
});

test("a mistyped data file is not taken for an empty one", async () => {
  const folder = makeFolder();
  const result = await runGuideHost(["review", "--data", join(folder, "typo.db")]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("no data file") });
  expect(listFiles(folder)).toEqual([]);
});

test.each([
  [["--version"], 0, /^\d+\.\d+\.\d+\n$/],
  [["help", "serve"], 0, /--rate-limit <number>/],
  [["key", "create", "-h"], 0, /^Usage: marquetry-guide-host key create \[options\] <user>/],
  [["key"], 2, /revoke \[options\] <prefix>/],
  [["review", "--data"], 2, /'--data <file>' argument missing/],
])("%j ends with %d, and prints on the stream that fits", async (args, status, pattern) => {
  const [said, silent] = status === 0 ? ["stdout", "stderr"] : ["stderr", "stdout"];
  expect(await runGuideHost(args)).toEqual({ status, [said]: expect.stringMatching(pattern), [silent]: "" });
});
