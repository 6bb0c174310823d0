import { expect, test } from "bun:test";
import { LAYOUTS, THEMES } from "@marquetry/themes/kit";
import { allowSlowTests, listFiles, makeFolder, readText, runCli } from "../../../test-support/index.ts";

allowSlowTests();

for (const theme of THEMES) {
  test.each([...LAYOUTS])(`the starter builds with no warning in ${theme} and %s`, async (layout) => {
    const cwd = makeFolder({});
    await runCli(["new", "my-site", "--layout", layout, "--theme", theme], { cwd });
    const { status, stderr } = await runCli(["build", "my-site", "--strict", "--no-search"], { cwd });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(readText(cwd, "my-site/dist/index.html")).toContain("My site</title>");
  });
}

test("takes both spellings and old names, in any order", async () => {
  const cwd = makeFolder({});
  const { stdout } = await runCli(["new", "theme:Gouda", 'a "b"', "layout:xmb"], { cwd });
  expect(stdout).toContain(`marquetry serve 'a "b"'`);
  const settings = Bun.TOML.parse(readText(cwd, 'a "b"/marquetry.toml'));
  expect(settings).toMatchObject({ title: 'A "b"', layout: "topnav", theme: "gouda" });
});

test.each([
  [["site", "theme:goudda"], "comte, gouda, pycorino"],
  [["site", "--layout", "grid"], "sidebar, topnav"],
  [["site", "--theme", "comte", "theme:gouda"], "given twice"],
  [["theme:gouda"], "<dir>"],
  [["my", "site"], "too many"],
])("%j is wrong usage, and writes nothing", async (args, message) => {
  const cwd = makeFolder({});
  const { status, stderr } = await runCli(["new", ...args], { cwd });
  expect(stderr).toContain(message);
  expect([status, listFiles(cwd)]).toEqual([2, []]);
});

test("never overwrites", async () => {
  const cwd = makeFolder({ "used/notes.md": "mine", file: "mine", "fresh/.gitignore": "mine" });
  expect((await runCli(["new", "used"], { cwd })).status).toBe(1);
  expect((await runCli(["new", "file"], { cwd })).stderr).toContain("is a file");
  expect(listFiles(`${cwd}/used`)).toEqual(["notes.md"]);
  expect((await runCli(["new", "fresh"], { cwd })).status).toBe(0);
  expect(readText(cwd, "fresh/.gitignore")).toBe("mine");
});
