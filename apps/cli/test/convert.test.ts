import { describe, expect, test } from "bun:test";
import { allowSlowTests, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const convert = (stdin: string, ...flags: string[]) => runCli(["convert", "-", ...flags], { stdin });

describe("cases", () => {
  test("an alert in a list item gives one warning for GitHub, at its line", async () => {
    const page = "1. Stop the pump.\n\n   > [!WARNING]\n   > Hot pipe.\n\n2. Drain it.\n";
    const { status, stdout, stderr } = await convert(page, "--to", "github");
    expect(status).toBe(0);
    expect(stdout).toMatch(/^1\. Stop the pump\.\n\n {3}> [\s\S]*Hot pipe\.\n\n2\. Drain it\.\n$/);
    expect(stderr.match(/^<stdin>:\d+(?=:\d+: warning)/gm)).toEqual(["<stdin>:3"]);
    expect((await convert(page, "--to", "github", "--strict")).status).toBe(1);
  });

  test("colons in a code block lengthen the fence around it", async () => {
    const page = ":::warning\n```text\n:::\n```\ninside\n:::\n\noutside\n";
    expect(await convert(page, "--to", "marquetry")).toEqual({
      status: 0,
      stdout: "::::warning\n```text\n:::\n```\ninside\n::::\n\noutside\n",
      stderr: "",
    });
  });

  test("an alert's marker and body are not joined", async () => {
    const page = "> [!CAUTION]\n> **Never** share it.\n";
    const expected = { status: 0, stdout: page, stderr: "" };
    expect(await convert(page, "--dialect", "github", "--to", "github")).toEqual(expected);
    expect(await convert(page, "--to", "github")).toEqual(expected);
  });
});

test("front matter that names a dialect names the new one", async () => {
  const { stdout } = await convert("---\ndialect: marquetry\n---\n\n:::tip\nGo.\n:::\n", "--to", "github");
  expect(stdout).toBe("---\ndialect: github\n---\n\n> [!TIP]\n> Go.\n");
});

test("a page goes to JSON and back", async () => {
  const page = "---\ntitle: Kiln\n---\n\n> [!TIP]\n> Slowly.\n";
  const json = await convert(page, "--to", "json");
  expect(JSON.parse(json.stdout).frontmatter).toEqual({ title: "Kiln" });
  expect((await convert(json.stdout, "--dialect", "json", "--to", "github")).stdout).toBe(page);
});

test("a page is read in the dialect of the site that holds it, with its shortcodes", async () => {
  const cwd = makeFolder({
    "site.toml": 'title = "Kiln"\n',
    "shortcodes/kiln.html": "<p>Hot</p>",
    "content/deep/a.md": ":::tip\nText.\n:::\n\n[= kiln /=]\n",
  });
  const { stdout, stderr } = await runCli(["render", "content/deep/a.md"], { cwd });
  expect(stdout).toContain("<p>:::tip");
  expect(stdout).toContain("<p>Hot</p>");
  expect(stderr).toBe("");
});

test("an include whose file stays in the old dialect gives a warning", async () => {
  const cwd = makeFolder({
    "a.md": "::include[plain.md]\n\n::include[tags.md]\n",
    "plain.md": "Plain.\n",
    "tags.md": "<Note>\nHot.\n</Note>\n",
  });
  const { stderr } = await runCli(["convert", "a.md", "--to", "marquetry"], { cwd });
  expect(stderr.match(/^a\.md.*/gm)).toEqual([
    expect.stringContaining("3:1: warning: tags.md is not converted"),
  ]);
});

test.each([
  [["a.md"], 2, "needs --to"],
  [["a.md", "--to", "githb"], 2, "github"],
  [[".", "--to", "githb", "--write"], 2, "github"],
  [[".", "--to", "github"], 2, "--out DIR"],
  [["a.md", "--to", "github", "--write", "--out", "x"], 2, "exclude each other"],
  [["-", "--to", "github", "--write"], 2, "Standard input"],
  [[".", "--to", "github", "--out", "."], 2, "is a source"],
  [["a.md", "--to", "github", "--out", "."], 2, "is a source"],
  [["b.md", "--to", "github"], 1, "no file or folder b.md"],
])("refuses %j", async (args, expected, message) => {
  const { status, stdout, stderr } = await runCli(["convert", ...args], {
    cwd: makeFolder({ "a.md": "A\n" }),
  });
  expect({ status, stdout }).toEqual({ status: expected, stdout: "" });
  expect(stderr).toContain(message);
});
