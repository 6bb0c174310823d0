import { expect, test } from "bun:test";
import { createMarquetry, meaningOf, textOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";

const mq = createMarquetry([preset()]);
const FILES = {
  "a.rs": "use a;\n// ANCHOR: main\nrun();\n// ANCHOR_END: main\nend();\n",
  "part.md": "One\n\nTwo\n",
  "v.txt": "*1.2*\n",
  "in/outer.txt": "<{{#include inner.txt}}>\n",
  "in/inner.txt": "deep\n",
  "loop.txt": "{{#include loop.txt}}",
};
const readFile = (path) => FILES[path];
const read = (text, dialect = "mdbook") =>
  mq.parse(text, { dialect, file: "page.md", readFile, inlinePositions: true, transforms: false });
const write = (document, dialect) => mq.render(document, "markdown", { dialect, readFile }).output;
const fence = (body) => `\`\`\`rust\n${body}\n\`\`\`\n`;
const problemsOf = (text) => read(text).diagnostics.map(({ line, column, id }) => `${line}:${column} ${id}`);

test.each([
  ["a.rs:3", "run();"],
  ["a.rs::1", "use a;"],
  ["a.rs:5:", "end();"],
  ["a.rs:2:3", "// ANCHOR: main\nrun();"],
  ["a.rs:main", "run();"],
  ["in/outer.txt", "<deep>"],
])("a fence takes %s", (target, code) => {
  expect(read(fence(`{{#include ${target}}}`)).tree.children[0]).toMatchObject({ value: code });
});

test("rustdoc_include keeps the rest of the file, hidden", () => {
  const page = read(fence("{{#rustdoc_include a.rs:main}}"));
  expect(page.tree.children[0]).toMatchObject({ value: "use a;\nrun();\nend();", props: { hidden: [1, 3] } });
  expect(mq.render(page, "html").output).toContain('<span class="mq-line" hidden>use a;');
});

test("prose, a line and a code span take a file", () => {
  const { tree } = read("{{#include part.md:3}}\n\nIs {{#include v.txt}} or `{{#include in/inner.txt}}`\n");
  expect(tree.children.map(textOf)).toEqual(["Two", "Is 1.2 or deep"]);
});

test("playground is a Rust block, and title is the page's", () => {
  const page = read("{{#title Hi there}}\n\n{{#playground a.rs editable}}\n");
  expect(page.frontmatter).toEqual({ title: "Hi there" });
  expect(page.tree.children).toMatchObject([{ lang: "rust", meta: "editable", props: { include: "a.rs" } }]);
});

test("case 20: a missing file is one error at its helper", () => {
  const { diagnostics } = read("Build {{#include absent.txt}}\n");
  expect(diagnostics).toMatchObject([{ severity: "error", line: 1, column: 7 }]);
  expect(diagnostics[0]?.message).toContain("absent.txt");
});

test("faults in a fence are reported once", () => {
  expect(problemsOf(fence("a\n {{#include absent.txt}}"))).toEqual(["3:2 include-missing"]);
  expect(problemsOf(fence("{{#include a.rs:other}}"))).toEqual(["1:1 include-missing"]);
  expect(problemsOf(fence("{{#include loop.txt}}"))).toEqual(["2:1 include-cycle"]);
});

test.each([
  "{{#include part.md:1:2}}\n",
  "{{#title Hi}}\n\n# A {#b .c}\n",
  "```rust,no_run\n{{#include a.rs:main}}\n```\n",
  "```rust\n# use a;\n## b\nc\n```\n",
  "```python,hidelines=~\n~a\nb\n```\n",
  "```hbs\n\\{{#include a.rs}}\n```\n",
  '\\\\( a\\_1 \\\\) <i class="fas fa-eye"></i>\n',
])("%j comes back from marquetry as it was", (text) => {
  const own = read(write(read(text), "marquetry"), "marquetry");
  expect(meaningOf(own.tree)).toEqual(meaningOf(read(text).tree));
  expect(write(own, "mdbook")).toBe(text);
});

test("text that a line included is written out for other dialects", () => {
  expect(write(read("Is {{#include v.txt}} now\n"), "github")).toBe("Is *1.2* now\n");
});

test.each(["Use % now", "# Use %", "Use `%`", "![Use %](a.png)", "| a |\n|-|\n| % |"])(
  "an include in %j is written out in marquetry as the same tree, with a warning",
  (line) => {
    const document = read(`${line.replace("%", "{{#include v.txt}}")}\n`);
    const { output, diagnostics } = mq.render(document, "markdown", { dialect: "marquetry", readFile });
    expect(output).toContain("1.2");
    expect(meaningOf(read(output, "marquetry").tree)).toEqual(meaningOf(document.tree));
    expect(diagnostics).toMatchObject([{ id: "conversion-loss" }]);
  },
);

test("an include in a link's address gets a warning", () => {
  expect(problemsOf("[a](v/{{#include v.txt}})")).toEqual(["1:7 include-in-address"]);
  expect(problemsOf("[a](v) ({{#include v.txt}})")).toEqual([]);
});
