import { expect, test } from "bun:test";
import { dirname, join } from "node:path";
import { createMarquetry } from "@marquetry/core";
import { asStated, examplesOf, runExample, typeErrorsOf } from "../../test-support/examples.ts";
import { allowSlowTests, listFiles, REPOSITORY, readText } from "../../test-support/index.ts";

allowSlowTests();

const LIBRARY_PAGE = "docs/library.md";
const folders = ["packages", "apps"].flatMap((parent) =>
  listFiles(join(REPOSITORY, parent), "*/package.json").map((file) => join(parent, dirname(file))),
);
const readmes = folders.map((folder) => join(folder, "README.md"));

function treeOf(file) {
  return createMarquetry().parse(readText(REPOSITORY, file), { dialect: "gfm" }).tree;
}

test.each([...readmes, LIBRARY_PAGE])("the examples of %s print what it says", async (file) => {
  const examples = examplesOf(treeOf(file));
  expect(examples).not.toBeEmpty();
  for (const example of examples) {
    const { status, output } = await runExample(example);
    expect(asStated(output, example), `The example at line ${example.line}`).toBe(example.output);
    expect(status).toBe(0);
  }
});

test.each(folders)("the README of %s has its name, and the runtime that its manifest asks for", (folder) => {
  const { name, engines = {} } = JSON.parse(readText(REPOSITORY, folder, "package.json"));
  const readme = readText(REPOSITORY, folder, "README.md");
  expect(readme).toStartWith(`# ${name}\n`);
  expect(/Node (\S+) or later/.exec(readme)?.[1]).toBe(engines.node?.replace(">=", ""));
  if (!engines.node && engines.bun) expect(readme).toContain(`Bun ${engines.bun.replace(">=", "")} or later`);
});

test("the programs use the packages as their types allow", async () => {
  const programs = [...readmes, LIBRARY_PAGE].flatMap((file) =>
    examplesOf(treeOf(file))
      .filter(({ kind }) => kind === "program")
      .map(({ line, code }) => [`${file}.${line}.mjs`, code]),
  );
  expect(await typeErrorsOf(Object.fromEntries(programs))).toBe("");
});
