import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, makeFolder, readText, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const PAGE = "# A\n\n[Gone](gone.md)\n";
const REPOSITORY = {
  ".git/HEAD": "",
  "README.md": "# Kiln\n",
  "guide/book.toml": '[book]\ntitle = "Kiln"\n',
  "guide/src/SUMMARY.md": "- [A](a.md)\n",
  "guide/src/a.md": PAGE,
};

test.each([
  [["build", "--no-search"], "from a book for mdBook in guide/ into dist"],
  [["check"], "1 page of the site in guide/"],
])("%j from the top says where the site is, and its paths open from there", async (command, summary) => {
  const { stdout, stderr } = await runCli(command, { cwd: makeFolder(REPOSITORY) });
  expect(stdout).toContain(summary);
  expect(stderr).toContain("guide/src/a.md:3");
});

test("`migrate` from inside writes the whole site beside the folder that was named", async () => {
  const cwd = makeFolder(REPOSITORY);
  expect((await runCli(["migrate", "guide/src"], { cwd })).stdout).toContain("in guide/");
  expect(readText(cwd, "guide/src-marquetry/marquetry.toml")).toContain("Kiln");
});

test("`convert` from inside changes nothing outside", async () => {
  const cwd = makeFolder({ ...REPOSITORY, "guide/src/a.md": "# A\n\n> [!NOTE]\n> Hot.\n" });
  await runCli(["convert", "guide/src", "--to", "docusaurus", "--write"], { cwd });
  expect(readText(cwd, "guide/src/a.md")).toContain(":::note");
  expect([readText(cwd, "README.md"), existsSync(join(cwd, "marquetry.toml"))]).toEqual(["# Kiln\n", false]);
});

test("`check --fix` leaves the pages outside the folder that was named", async () => {
  const page = "##\u00a0Heat\n";
  const cwd = makeFolder({
    ".git/HEAD": "",
    "website/book.toml": '[book]\nsrc = "../docs"\n',
    "docs/SUMMARY.md": "- [A](a.md)\n",
    "docs/a.md": page,
  });
  const fix = (dir) => runCli(["check", dir, "--fix"], { cwd });
  await fix("website");
  expect(readText(cwd, "docs/a.md")).toBe(page);
  await fix("docs");
  expect(readText(cwd, "docs/a.md")).not.toBe(page);
});
