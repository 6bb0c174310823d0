import { expect, test } from "bun:test";
import { makeFolder, readText, runCli, writeFiles } from "../../../test-support/index.ts";

test.each([
  ["build docs --out public", "."],
  ["present docs/index.md --html public/index.html", "public"],
])("%s replaces somebody's page only with --force", async (command, beside) => {
  const cwd = makeFolder({ "docs/index.md": "# One", "public/index.html": "mine" });
  const args = command.split(" ");
  const { status, stderr } = await runCli(args, { cwd });
  expect([status, readText(cwd, "public/index.html")]).toEqual([1, "mine"]);
  expect(stderr).toMatch(/index\.html[\s\S]*--force/);

  expect((await runCli([...args, "--force"], { cwd })).status).toBe(0);
  expect(readText(cwd, beside, ".marquetry-replaced", "public-1", "index.html")).toBe("mine");
  writeFiles(cwd, { "docs/index.md": "# Second" });
  expect((await runCli(args, { cwd })).status).toBe(0);
  expect(readText(cwd, "public/index.html")).toContain("Second");
});
