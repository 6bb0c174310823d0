import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder, REPOSITORY, runCli } from "../test-support/index.ts";

test("the example's component is the same in four notations", async () => {
  const out = makeFolder();
  const { status, stderr } = await runCli([
    "build",
    "examples/plugin",
    "--out",
    out,
    "--strict",
    "--no-search",
  ]);
  expect([status, stderr]).toEqual([0, ""]);
  const recipes = readFileSync(join(out, "index.html"), "utf8").match(
    /<section class="mq-card.*?<\/section>/gs,
  );
  expect(recipes).toHaveLength(4);
  expect(new Set(recipes).size).toBe(1);
  expect(recipes[0]).toMatch(/data-course="soup".*Dal.*<strong>25 minutes<\/strong>/s);
});

const manual = readFileSync(join(REPOSITORY, "docs/plugins.md"), "utf8");
const listings = [...manual.matchAll(/^```\w+\n\/\/ (\S+)\n(.*?)^```/gms)].map(([, file, code]) => [
  file,
  code,
]);
const cwd = makeFolder({
  ...Object.fromEntries(listings),
  "marquetry.toml": /```toml\n(.*?)```/s.exec(manual)[1],
  "pages/a.md":
    ":::note-card[Hi]{by=Support}\nUse $VERSION\n:::\n\n%% Ending\nAll well\n%%\n\n:::pull-quote[Name]\nShort\n:::\n",
});

test("the manual's plugins work as it says, with nothing installed", async () => {
  const { stdout, stderr } = await runCli(["render", "pages/a.md"], { cwd });
  expect(stderr).toBe("");
  expect(stdout).toMatch(/<aside class="note-card">\s*<b>Hi<\/b> <p>Use 2.4<\/p>\s*<cite>Support</);
  expect(stdout).toMatch(/<details.*Ending.*All well/s);
  expect(stdout).toContain("<p>Short</p>\n<figcaption>Name</figcaption>");
  expect((await runCli(["render", "pages/a.md", "--to", "words"], { cwd })).stdout).toBe("5\n");
});

test("each spelling that the manual shows draws the note card", async () => {
  const [, stdin] = /```md\n(.*?)```/s.exec(manual);
  const { stdout, stderr } = await runCli(["render", "-"], { cwd, stdin });
  expect(stderr).toBe("");
  expect(stdout.match(/<b>Clamps<\/b> <p>Leave them on overnight/g)).toHaveLength(4);
  expect(stdout.match(/<cite>Support/g)).toHaveLength(3);
});

test("standard input is read with the working directory's plugins", async () => {
  const { stdout } = await runCli(["render", "-", "--standalone"], {
    cwd: join(cwd, "pages"),
    stdin: "$VERSION",
  });
  expect(stdout).toContain("<p>2.4</p>");
  expect(stdout).toContain(".pull-quote {");
});

test("--safe runs none of a site's code", async () => {
  const code = 'throw new Error("it ran");';
  const cwd = makeFolder({
    "marquetry.toml": 'plugins = ["./a.js"]',
    "a.js": code,
    "directives/b.js": code,
    "a.md": "Hi",
  });
  expect(await runCli(["render", "a.md", "--safe"], { cwd })).toEqual({
    status: 0,
    stdout: "<p>Hi</p>\n",
    stderr: "",
  });
  const trusted = await runCli(["render", "a.md"], { cwd });
  expect(trusted.status).toBe(1);
  expect(trusted.stderr).toMatch(/error: it ran.*`a\.js` could not be loaded/s);
});
