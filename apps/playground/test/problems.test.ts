import { expect, test } from "bun:test";
import { allowSlowTests } from "../../../test-support/index.ts";
import { analyse } from "../src/analysis/analyse.ts";
import { NOTATIONS } from "../src/analysis/notations.ts";

allowSlowTests();
const read = (text, dialect = "auto", view = "tree") => analyse({ text, dialect, view, target: "gfm" });
const hints = (text, dialect) => read(text, dialect).diagnostics.filter(({ id }) => id === "dialect-needed");

const EXAMPLES = [
  "See [[Shellac]].",
  "A %% secret %% word",
  "Glue.^[Hot]",
  "It ==must== dry.",
  '```py\n--8<-- "a.py"\n```',
  "/// note\nWax\n///",
  "Press ++ctrl+c++.",
  "Add ^^this^^.",
  "Cut {--this--}.",
  "Done :material-check:",
  "*[PVA]: A glue",
  "[TOC]",
  "Term\n:   Meaning",
  "{{#include a.md}}",
  "```rust\n# fn main() {\n```",
  "[[toc]]",
  "<<< @/a.js",
  "<!--@include: ./a.md-->",
  "import Tabs from '@theme/Tabs';",
  "export const a = 1",
];

test.each(NOTATIONS.map((notation, index) => [EXAMPLES[index], notation]))(
  "%j has one hint, and each dialect that it names does read it",
  (text, { name, dialects }) => {
    expect(hints(text).map(({ message }) => message)).toEqual([expect.stringContaining(name)]);
    for (const dialect of dialects) {
      const [before, after] = [read(text), read(text, dialect)];
      expect(after.output.text).not.toBe(before.output.text);
      expect(hints(text, dialect)).toEqual([]);
    }
  },
);

test("a hint is at the first use, and code, front matter and ordinary prose get none", () => {
  expect(hints("`[[a]]`\n\n> So [[b]] and [[c]]")).toMatchObject([{ line: 3, column: 6, severity: "info" }]);
  const prose = [
    "---\nseen: [[a]]\n---",
    "C++ and C++, a == b == c, 5%% or 6%%, m[[1]], \\[[a]], [[1]](a.md), #12, {x}, $[[a]]$",
    "Title\n=====",
    "```js\nimport a from 'a';\n/// note\n```",
  ];
  expect(hints(prose.join("\n\n"))).toEqual([]);
});

test.each([
  ["mkdocs", '--8<-- "a.md"'],
  ["mkdocs", "--8<--\na.md\n--8<--"],
  ["mdbook", "{{#include a.md}}"],
  ["vitepress", "<<< @/a.md"],
  ["obsidian", "![[a]]"],
  ["auto", "::include[a.md]"],
])("in %s, %j is neither called missing nor said to be written out", (dialect, text) => {
  expect(read(text, dialect, "convert").diagnostics.map(({ message }) => message)).toEqual([
    '"a.md" was not included, since the playground has no other files.',
    expect.stringContaining("is left out"),
  ]);
});
