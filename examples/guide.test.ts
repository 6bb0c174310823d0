import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder, runCli } from "../test-support/index.ts";

test("the guide builds with no warnings, and no tag shows as text", async () => {
  const out = makeFolder();
  const { status, stdout } = await runCli([
    "build",
    "examples/guide",
    "--out",
    out,
    "--strict",
    "--format",
    "json",
  ]);
  expect(JSON.parse(stdout)).toEqual([]);
  expect(status).toBe(0);
  const page = readFileSync(join(out, "guide/index.html"), "utf8");
  expect(page).toContain("Leave out what you can rebuild");
  expect(page).not.toMatch(/\[\/?(?:step|code|terminal|callout|checkpoint|tabs?|image|video|url)\b/);
});

test("the guide uses every element", async () => {
  const { stdout } = await runCli(["render", "examples/guide/guide.md", "--to", "json"]);
  const names = new Set([...stdout.matchAll(/"name": ?"([\w-]+)"/g)].map(([, name]) => name));
  expect([...names].sort().join(" ")).toBe(
    "callout checklist figure link-preview step steps tab tabs terminal video",
  );
});
