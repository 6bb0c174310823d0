import { expect, test } from "bun:test";
import { makeFolder, runCli } from "../../../test-support/index.ts";

test("errors come first, and what GitHub would not annotate is counted and listed harmlessly", async () => {
  const links = Array.from({ length: 12 }, (_, index) => `[x](gone${index}.md)`);
  const cwd = makeFolder({ "a.md": [...links, "[x](<gone.md##[error]>)"].join("\n\n") });
  const { stdout, status } = await runCli(["check", "a.md", "z.md", "--format", "github"], { cwd });
  const lines = stdout.trimEnd().split("\n");
  expect(lines.slice(0, 11).map((line) => line.split(" ")[0])).toEqual([
    "::error",
    ...Array(10).fill("::warning"),
  ]);
  expect(lines[11]).toStartWith("3 more findings are not shown");
  expect(lines.slice(12, -1).map((line) => line.split(": ")[0])).toEqual([
    "- a.md:21:1",
    "- a.md:23:1",
    "- a.md:25:1",
  ]);
  expect(stdout).not.toContain("##[");
  expect(lines.at(-1)).toBe("Checked 1 page: 1 error, 13 warnings.");
  expect(status).toBe(1);
});
