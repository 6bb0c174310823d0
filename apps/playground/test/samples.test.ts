import { expect, test } from "bun:test";
import { allowSlowTests } from "../../../test-support/index.ts";
import { analyse } from "../src/analysis/analyse.ts";
import { readCatalog } from "../src/build/read-catalog.ts";

allowSlowTests();
const { dialects, samples } = readCatalog();

test("every dialect that people write has a sample", () => {
  const without = dialects.filter(({ name }) => !samples.some(({ dialect }) => dialect === name));
  expect(without.map(({ name }) => name)).toEqual(["json"]);
});

test.each(samples.filter(({ name }) => name !== "Mistakes"))("$name has no problem", ({ text, dialect }) => {
  const { diagnostics } = analyse({ text, dialect, view: "page", target: "gfm" });
  // The preview is safe, and so notes each import and private comment that it leaves out.
  expect(diagnostics.filter(({ id }) => id !== "code-dropped" && id !== "comment-dropped")).toEqual([]);
});

test.each(samples)("$name keeps its heading in every dialect", ({ text, dialect }) => {
  const heading = /^(?:# |title: )(\w[\w ]*\w)/m.exec(text)[1];
  for (const { name: target } of dialects) {
    expect(analyse({ text, dialect, view: "convert", target }).output.text).toContain(heading);
  }
});
