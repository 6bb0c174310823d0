import { expect, test } from "bun:test";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const BOMB = Array.from({ length: 40 }, (_, level) =>
  level === 0 ? "a0: &a0 []" : `a${level}: &a${level} [*a${level - 1}, *a${level - 1}]`,
).join("\n");
const nested = (open, close) => `${open.repeat(1000)}"index"${close.repeat(1000)}`;

test.each([
  ["mkdocs.yml", `site_name: A\n${BOMB}`, /mkdocs\.yml:\d+:\d+: error: .*limit of 1 MiB/],
  ["mkdocs.yml", `site_name: A\nnav: ${nested("[", "]")}`, /mkdocs\.yml:1:1: error: .*limit of 256 levels/],
  [
    "docs.json",
    `{"name":"A","navigation":${nested('{"pages":[', "]}")}}`,
    /docs\.json:1:1: error: .*limit of 256/,
  ],
])("build refuses a %s that is past a limit (%#)", async (file, text, message) => {
  const cwd = makeFolder({ [file]: text, "docs/index.md": "# A\n" });
  const { status, stderr } = await runCli(["build", ".", "--no-search"], { cwd });
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
});

test("view refuses a theme that is an alias bomb", async () => {
  const cwd = makeFolder({ "theme.yaml": BOMB, "a.md": "# A\n" });
  const { stderr } = await runCli(["view", "a.md", "--theme", "theme.yaml"], { cwd });
  expect(stderr).toMatch(/theme\.yaml:\d+: .*limit of 1 MiB/);
});

test("convert does not write out the start of an include bomb", async () => {
  const cwd = makeFolder({
    "docs/a.md": "# A\n",
    "docs/bomb.md": "::include[.part.txt]\n\n".repeat(20),
    "docs/.part.txt": "a".repeat(2 ** 20),
  });
  const { status, stderr } = await runCli(["convert", "docs", "--to", "github", "--out", "new"], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining("limit of 16 MiB")]);
  expect(listFiles(join(cwd, "new"))).toEqual(["a.md"]);
});
