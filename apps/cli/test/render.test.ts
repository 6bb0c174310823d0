import { expect, test } from "bun:test";
import { allowSlowTests, CLI_ENTRY, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const LONG_PAGE = "A paragraph of a long page.\n\n".repeat(30_000);

function shell(pipeline: string, cwd: string): { stdout: string; stderr: string } {
  const script = `marquetry() { "$0" "$CLI" "$@"; }; ${pipeline}`;
  const env = { ...process.env, CLI: CLI_ENTRY };
  const { stdout, stderr } = Bun.spawnSync(["sh", "-c", script, process.execPath], { cwd, env });
  return { stdout: stdout.toString(), stderr: stderr.toString() };
}

test("renders standard input as a bare fragment", async () => {
  expect(await runCli(["render", "-"], { stdin: "# Hi\n\n*there*" })).toEqual({
    status: 0,
    stdout: "<h1>Hi</h1>\n<p><em>there</em></p>\n",
    stderr: "",
  });
});

test("decodes a file's bytes", async () => {
  const cwd = makeFolder({ "a.md": Buffer.from("\ufeffGröße", "utf16le") });
  expect((await runCli(["render", "a.md"], { cwd })).stdout).toBe("<p>Größe</p>\n");
});

test("--to json prints a tree that --dialect json reads back", async () => {
  const stdin = "---\ntitle: Kiln\n---\n> [!TIP]\n> Slowly.\n";
  const json = await runCli(["render", "-", "--to", "json"], { stdin });
  expect(JSON.parse(json.stdout)).toMatchObject({
    version: 1,
    frontmatter: { title: "Kiln" },
    tree: { children: [{ name: "callout" }] },
  });
  const readBack = await runCli(["render", "-", "--dialect", "json"], { stdin: json.stdout });
  expect(readBack).toEqual(await runCli(["render", "-"], { stdin }));
});

test("--safe escapes raw HTML and drops script URLs, also in a standalone page", async () => {
  const stdin = "<img src=x onerror=run()>\n\n[a](javascript:run())";
  expect((await runCli(["render", "-"], { stdin })).stdout).toContain("<img src=x");
  for (const extra of [[], ["--standalone"]]) {
    const { stdout } = await runCli(["render", "-", "--safe", ...extra], { stdin });
    expect(stdout).toContain("&lt;img src=x");
    expect(stdout).not.toContain('href="javascript:');
  }
});

test("--standalone prints a titled, styled page with heading ids and highlighting", async () => {
  const stdin = "# Glue & clamps\n\n```js\nconst a = 1;\n```\n";
  const { stdout } = await runCli(["render", "-", "--standalone"], { stdin });
  expect(stdout).toStartWith("<!doctype html>");
  expect(stdout).toContain("<title>Glue &amp; clamps</title>");
  expect(stdout).toContain("<style>");
  expect(stdout).toContain('id="glue--clamps"');
  expect(stdout).toMatch(/keyword[^>]*>const</);
});

test.each([
  ["missing.md", "There is no file missing.md"],
  ["docs", "use `marquetry build`"],
  ["huge.md", "16 MiB"],
])("says what is wrong with %s", async (path, message) => {
  const cwd = makeFolder({ "docs/a.md": "A", "huge.md": "a".repeat(17 * 2 ** 20) });
  const { status, stderr } = await runCli(["render", path], { cwd });
  expect(stderr).toContain(message);
  expect(status).toBe(1);
});

test("a slow reader gets all of a large output", () => {
  const { stdout } = shell("marquetry render - < a.md | (sleep 2; cat)", makeFolder({ "a.md": LONG_PAGE }));
  expect(stdout === "<p>A paragraph of a long page.</p>\n".repeat(30_000)).toBe(true);
});

test("a closed pipe ends quietly", () => {
  const pipeline = '(marquetry render a.md; echo "status $?" >&2) | head -n 1';
  expect(shell(pipeline, makeFolder({ "a.md": LONG_PAGE }))).toEqual({
    stdout: "<p>A paragraph of a long page.</p>\n",
    stderr: "status 0\n",
  });
});
