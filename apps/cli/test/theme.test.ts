import { expect, test } from "bun:test";
import { THEMES } from "@marquetry/themes/kit";
import { allowSlowTests, makeFolder, readText, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const SITE = { "marquetry.toml": "theme = oak", "pages/index.md": "# Home" };
const BUILD = ["build", "--strict", "--no-search"];

test.each([...THEMES])("a new theme made from %s builds with no warning", async (reference) => {
  const cwd = makeFolder(SITE);
  const { stdout } = await runCli(["theme", "new", "oak", "--reference", reference], { cwd });
  expect(stdout).toContain('theme = "oak"');
  expect(readText(cwd, "themes/oak.css").toLowerCase()).toStartWith(
    `/* oak: a theme made from ${reference}. */`,
  );
  expect(readText(cwd, "themes/oak.css")).toContain("--mq-primary:");
  expect(await runCli(BUILD, { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(readText(cwd, "dist/index.html")).toContain("/oak-");
});

test("a template lists tokens and classes, starts from the site's own theme, and builds", async () => {
  const cwd = makeFolder({ ...SITE, "themes/ash.css": ":root { --mq-radius: 3px; }" });
  await runCli(["theme", "template", ".", "themes/oak.css", "--reference=ash"], { cwd });
  const css = readText(cwd, "themes/oak.css");
  for (const part of ["--mq-radius: 3px", "/* --mq-nav-bg:", ".mq-callout {}"]) expect(css).toContain(part);
  expect(await runCli(BUILD, { cwd })).toMatchObject({ status: 0, stderr: "" });
});

test("a file is replaced only with --force", async () => {
  const cwd = makeFolder({ "site/themes/oak.css": "mine" });
  expect((await runCli(["theme", "new", "site", "oak"], { cwd })).status).toBe(1);
  expect(readText(cwd, "site/themes/oak.css")).toBe("mine");
  await runCli(["theme", "new", "site", "oak", "--force"], { cwd });
  expect(readText(cwd, "site/themes/oak.css")).toContain("--mq-primary");
});

test.each([
  [["new"], "<name>"],
  [["new", "../oak"], "cannot be"],
  [["nwe", "oak"], '"new"'],
  [["template", "--reference", "pine"], "comte, gouda"],
])("theme %j is wrong usage", async (args, message) => {
  const { status, stderr } = await runCli(["theme", ...args], { cwd: makeFolder(SITE) });
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});
