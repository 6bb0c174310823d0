import { expect, test } from "bun:test";
import { allowSlowTests, listFiles, makeFolder, readText, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const MARQUE = { "docs/marque.toml": "title = Kiln\n", "docs/pages/index.mq": "# Kiln\n" };

test("migrates into a folder beside the source, with the look that is asked for", async () => {
  const cwd = makeFolder(MARQUE);
  const { status, stdout } = await runCli(["migrate", "docs", "--theme", "gouda", "--layout", "sidebar"], {
    cwd,
  });
  expect(stdout).toStartWith("Migrated 1 page and 0 other files from a Marque site into docs-marquetry.\n");
  expect(status).toBe(0);
  expect(readText(cwd, "docs-marquetry/marquetry.toml")).toMatch(/layout = "sidebar".*theme = "gouda"/s);
});

test.each([
  [["docs", "full"], 1, "is not empty"],
  [["docs", "docs/new"], 1, "is inside the source"],
  [["docs", "new", "--to", "marquetyr"], 2, "marquetry"],
  [["both", "new"], 2, "`--from marque` or `--from juicer`"],
])("refuses %j, and writes nothing", async (args, expected, words) => {
  const cwd = makeFolder({ ...MARQUE, "full/keep.txt": "", "both/marque.toml": "", "both/site.toml": "" });
  const before = listFiles(cwd);
  const { status, stderr } = await runCli(["migrate", ...args], { cwd });
  expect(stderr).toContain(words);
  expect(status).toBe(expected);
  expect(listFiles(cwd)).toEqual(before);
});
