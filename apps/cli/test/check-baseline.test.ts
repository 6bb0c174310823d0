import { expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const PAGE = "# Home\n\nSee [the saw](saw.md).\n\nAsk [Ann](ann.md).\n";

async function acceptedSite() {
  const cwd = makeFolder({
    "marquetry.toml": "",
    "pages/index.md": PAGE,
    "pages/b.md": "# B\n\n[x](x.md)\n",
  });
  const check = (...args) => runCli(["check", "--strict", "--baseline", "known.json", ...args], { cwd });
  const written = await check("--update-baseline");
  expect([written.status, written.stdout]).toEqual([0, expect.stringContaining("wrote 3 findings")]);
  const edit = (text) => writeFileSync(join(cwd, "pages/index.md"), text);
  return { cwd, check, edit, baseline: () => readFileSync(join(cwd, "known.json"), "utf8") };
}

test("moving lines makes no finding new and leaves the file as it is, from any folder", async () => {
  const { cwd, check, edit, baseline } = await acceptedSite();
  const before = baseline();
  edit("# Home\n\nNew words.\n\nAsk [Ann](ann.md).\n\nSee [the saw](saw.md).\n");
  expect(await check()).toMatchObject({ status: 0, stderr: "" });
  const fromBelow = ["check", cwd, "--baseline", "../known.json", "--update-baseline"];
  expect((await runCli(fromBelow, { cwd: join(cwd, "pages") })).stdout).toContain("0 added, 0 removed");
  expect(baseline()).toBe(before);
  expect(before.split("\n").filter((line) => line.includes("link-broken"))).toHaveLength(3);
});

test("one more of a known finding fails, at its own line, but a reworded line does not", async () => {
  const { check, edit } = await acceptedSite();
  edit(`Again [it](saw.md).\n\n${PAGE.replace("Ask", "Call")}`);
  const { status, stdout } = await check("--format", "json");
  expect(JSON.parse(stdout)).toMatchObject([{ id: "link-broken", line: 1 }]);
  expect(status).toBe(1);
});

test("an update removes what was mended, and keeps the entries of pages that were not checked", async () => {
  const { check, edit, baseline } = await acceptedSite();
  edit("# Home\n");
  expect((await check()).stdout).toContain("would remove 2 mended findings");
  await check("pages/index.md", "--update-baseline");
  expect(JSON.parse(baseline()).findings).toMatchObject([{ file: "pages/b.md" }]);
});

test("a site that cannot be checked fails, and its baseline stays", async () => {
  const { cwd, check, baseline } = await acceptedSite();
  const before = baseline();
  writeFileSync(join(cwd, "marquetry.toml"), "title = ");
  expect((await check("--update-baseline")).status).toBe(1);
  expect(baseline()).toBe(before);
});

test("a baseline must be named, must exist, and never replaces another file", async () => {
  const cwd = makeFolder({ "index.md": PAGE, "package.json": "{}" });
  expect((await runCli(["check", "--update-baseline"], { cwd })).status).toBe(2);
  expect((await runCli(["check", "--baseline", "no.json"], { cwd })).stderr).toContain(
    "Add --update-baseline",
  );
  const refused = await runCli(["check", "--baseline", "package.json", "--update-baseline"], { cwd });
  expect([refused.status, readFileSync(join(cwd, "package.json"), "utf8")]).toEqual([1, "{}"]);
});

test("another use of an unknown component is the only new finding", async () => {
  const { cwd, check, edit } = await acceptedSite();
  edit("# Home\n\n:::gauge\nHot\n:::\n");
  await check("--update-baseline");
  writeFileSync(join(cwd, "pages/c.md"), "# C\n\n:::gauge\nHot\n:::\n");
  const { stdout } = await check("--format", "json");
  expect(JSON.parse(stdout)).toMatchObject([{ id: "component-unknown", file: "pages/c.md" }]);
});
