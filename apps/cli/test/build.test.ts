import { expect, test } from "bun:test";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, readText, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const BROKEN_LINK = { "index.md": "# Home\n\nSee [this](gone.md).\n" };

test("builds the working folder into dist, with a one-line summary", async () => {
  const cwd = makeFolder({ "index.md": "# Home\n\n[Saw](saw.md)", "saw.md": "# Saw" });
  const { status, stdout, stderr } = await runCli(["build", "--no-search", "--strict"], { cwd });
  expect(stdout).toMatch(/^Built 2 pages from .+ into dist in [\d.]+ m?s\.\n$/);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(readText(cwd, "dist/saw/index.html")).toContain("Saw");
});

test("--out, --base and --dialect reach the build", async () => {
  const cwd = makeFolder({ "docs/index.md": "[Saw](saw.md) ~~old~~", "docs/saw.md": "# Saw" });
  await runCli(["build", "docs", "--out", "site", "--base", "/manual/", "--dialect", "commonmark"], { cwd });
  expect(readText(cwd, "site/index.html")).toContain('<a href="/manual/saw/">Saw</a> ~~old~~');
  expect(listFiles(join(cwd, "docs"))).toEqual(["index.md", "saw.md"]);
});

test("a warning shows its source line, and fails the build only under --strict", async () => {
  const cwd = makeFolder(BROKEN_LINK);
  const { status, stdout, stderr } = await runCli(["build"], { cwd });
  expect(stderr).toStartWith("index.md:3:5: warning: ");
  expect(stderr).toContain("  3 | See [this](gone.md).\n    |     ^~~~~~~~~~~~~~~\n  hint: ");
  expect(stdout).toContain("with 1 warning.");
  expect(status).toBe(0);
  expect((await runCli(["build", "--strict"], { cwd })).status).toBe(1);
});

test("an error fails the build, and the other pages are still written", async () => {
  const cwd = makeFolder({ "index.md": "# Home", "huge.md": "a".repeat(17 * 2 ** 20) });
  const { status, stderr } = await runCli(["build"], { cwd });
  expect(stderr).toStartWith("huge.md:1:1: error: ");
  expect(status).toBe(1);
  expect(listFiles(cwd)).toContain("dist/index.html");
});

test("--format json prints only the diagnostics on standard output", async () => {
  const { stdout } = await runCli(["build", "--format", "json"], { cwd: makeFolder(BROKEN_LINK) });
  const text = expect.any(String);
  expect(JSON.parse(stdout)).toEqual([
    {
      id: text,
      severity: "warning",
      file: "index.md",
      line: 3,
      column: 5,
      endLine: 3,
      endColumn: 20,
      message: text,
      hint: text,
    },
  ]);
});

test.each([
  ["a missing folder", {}, "docs"],
  ["a folder without pages", { "docs/notes.txt": "" }, "docs"],
  [
    "a bad configuration",
    { "docs/a.md": "A", "docs/marquetry.toml": 'title = "A"\n[oops' },
    "marquetry.toml:2",
  ],
])("%s stops the build with a hint, and nothing is written", async (_, files, place) => {
  const cwd = makeFolder(files);
  const { status, stdout, stderr } = await runCli(["build", "docs"], { cwd });
  expect(stderr).toContain(place);
  expect(stderr).toContain("hint: ");
  expect(stderr).not.toContain("--debug");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(listFiles(cwd)).toEqual(Object.keys(files).sort());

  const json = await runCli(["build", "docs", "--format", "json"], { cwd });
  expect(JSON.parse(json.stdout)).toContainEqual(expect.objectContaining({ severity: "error" }));
});
