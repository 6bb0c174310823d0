import { afterAll, beforeAll, expect, test } from "bun:test";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type GuideHost, startGuideHost } from "../../../test-support/guide-host.ts";
import { allowSlowTests, listFiles, makeFolder, readText } from "../../../test-support/index.ts";
import { CliInTerminal } from "../../../test-support/terminal.ts";
import { cliFor, GUIDE, ID, mockService, settingsFor, UNKNOWN_KEY } from "./support/publishing.ts";

allowSlowTests();

let host: GuideHost;
let key: string;
beforeAll(async () => {
  host = await startGuideHost();
  key = await host.createKey("author");
});
afterAll(() => host.stop());

const LINKED = { "guide.md": GUIDE, ".projectpublic": `project_id=${ID}\n` };
const fault = (status, code) => Response.json({ error: "No.", code }, { status });
const created = () =>
  Response.json({ data: { project: { id: ID, title: "T", slug: "t", status: "draft" } } });

async function published() {
  const cwd = makeFolder({ "guide.md": GUIDE });
  const cli = cliFor(cwd, host.origin, key);
  expect((await cli("publish")).status).toBe(0);
  return { cwd, cli };
}

test("the id is saved beside the guide, and flags win over the environment", async () => {
  using other = mockService(() => new Response());
  const cwd = makeFolder({ "a/page.md": GUIDE, key: `${key}\n` });
  const cli = cliFor(cwd, other.origin, UNKNOWN_KEY);
  const { stdout } = await cli(
    "publish",
    "a/page.md",
    "--submit",
    "--key-file",
    "key",
    "--origin",
    host.origin,
  );
  expect(stdout).toContain("status: pending_review");
  expect(readText(cwd, "a/.projectpublic")).toStartWith(`project_id=${/id: +(\S+)/.exec(stdout)?.[1]}\n`);
  expect(other.requests).toEqual([]);
});

test.each([
  ["There is no API key", "", []],
  ["The API key is malformed", `${UNKNOWN_KEY}0`, []],
  ["does not accept the API key (401)", UNKNOWN_KEY, []],
  ["The key file cannot be read", "", ["--key-file", UNKNOWN_KEY]],
])("%s, and the key is not shown", async (message, given, args) => {
  const cwd = makeFolder({ "guide.md": GUIDE });
  const { status, stdout, stderr } = await cliFor(cwd, host.origin, given)("publish", "--debug", ...args);
  expect(stderr).toContain(message);
  expect(stdout + stderr).not.toContain(UNKNOWN_KEY);
  expect({ status, files: listFiles(cwd) }).toEqual({ status: 1, files: ["guide.md"] });
});

test("another user's project and an unknown one are explained, and keep their id", async () => {
  const cases = [
    [(await published()).cwd, await host.createKey("stranger"), "belongs to another user"],
    [makeFolder(LINKED), key, `was not found at ${host.origin}`],
  ] as const;
  for (const [cwd, given, message] of cases) {
    const before = readText(cwd, ".projectpublic");
    for (const args of [["publish"], ["unpublish", "--yes"]]) {
      const { status, stdout, stderr } = await cliFor(cwd, host.origin, given)(...args);
      expect(stderr).toContain(message);
      expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    }
    expect(readText(cwd, ".projectpublic")).toBe(before);
  }
});

test.each([
  ["is empty", "\n"],
  ["holds no valid project id", "project_id=12\n"],
  ["has more than one line", `project_id=${ID}\nproject_id=${ID}\n`],
  ["has a merge conflict", `<<<<<<< ours\nproject_id=${ID}\n=======\n>>>>>>> theirs\n`],
  ["cannot be read", undefined],
])("nothing is sent if .projectpublic %s", async (message, content) => {
  using service = mockService(() => new Response());
  const cwd = makeFolder({ "guide.md": GUIDE });
  if (content === undefined) symlinkSync("gone", join(cwd, ".projectpublic"));
  else writeFileSync(join(cwd, ".projectpublic"), content);
  const { status, stderr } = await cliFor(cwd, service.origin, key)("publish");
  expect(stderr).toContain(`.projectpublic ${message}`);
  expect({ status, requests: service.requests }).toEqual({ status: 1, requests: [] });
});

test.each([
  ["There is no file typo", ["unpublish", "typo", "--yes"]],
  ["There is no new/.projectpublic", ["unpublish", "new", "--yes"]],
  ["Add --yes", ["unpublish"]],
  ["belongs to guide.md", ["publish", "notes.md"]],
  ["belongs to guide.md", ["unpublish", "notes.md", "--yes"]],
])("the folder's project is left alone: %s, after %j", async (message, args) => {
  using service = mockService(() => new Response());
  const cwd = makeFolder({ ...LINKED, "notes.md": GUIDE, "new/guide.md": GUIDE });
  const { status, stderr } = await cliFor(cwd, service.origin, key)(...args);
  expect(stderr).toContain(message);
  expect(status).not.toBe(0);
  expect(service.requests).toEqual([]);
});

test("a create with an unknown outcome is not repeated, and says what to do", async () => {
  using service = mockService(() => fault(500, "INTERNAL_ERROR"));
  const cwd = makeFolder({ "guide.md": GUIDE });
  const { status, stderr } = await cliFor(cwd, service.origin, key)("publish");
  expect(stderr).toMatch(/may have been created[\s\S]*project_id=<its id>/);
  expect({ status, requests: service.requests }).toEqual({ status: 1, requests: ["POST"] });
  expect(listFiles(cwd)).toEqual(["guide.md"]);
});

test("an id that cannot be saved is shown, and replaces no other", async () => {
  const cwd = makeFolder({ "guide.md": GUIDE });
  using service = mockService(() => {
    writeFileSync(join(cwd, ".projectpublic"), "from another run");
    return created();
  });
  const { status, stderr } = await cliFor(cwd, service.origin, key)("publish");
  expect(stderr).toContain(`project_id=${ID}`);
  expect({ status, saved: readText(cwd, ".projectpublic") }).toEqual({
    status: 1,
    saved: "from another run",
  });
});

test("one Ctrl+C during a create does not lose the id", async () => {
  const [arrival, reply] = [Promise.withResolvers<void>(), Promise.withResolvers<Response>()];
  using service = mockService(() => {
    arrival.resolve();
    return reply.promise;
  });
  const cwd = makeFolder({ "guide.md": GUIDE });
  using terminal = new CliInTerminal(["publish"], { cwd, env: settingsFor(service.origin, key) });
  await arrival.promise;
  terminal.child.kill("SIGINT");
  await terminal.shows("Waiting for the new project's id");
  reply.resolve(created());
  expect(await terminal.ends()).toBe(0);
  expect(readText(cwd, ".projectpublic")).toStartWith(`project_id=${ID}\n`);
});

test("in a terminal, unpublish archives only after a yes", async () => {
  const { cwd, cli } = await published();
  const answer = async (keys) => {
    using terminal = new CliInTerminal(["unpublish"], { cwd, env: settingsFor(host.origin, key) });
    expect(await terminal.shows("Archive it? [y/N]")).toContain("cannot be undone");
    return await terminal.ends(keys);
  };
  for (const keys of ["\r", "yesterday\r", "\x04"]) expect(await answer(keys)).toBe(1);
  expect((await cli("publish")).stdout).toStartWith("Updated");
  expect(await answer("y\r")).toBe(0);
  expect(await cli("unpublish", "-y")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("already archived"),
  });
});
