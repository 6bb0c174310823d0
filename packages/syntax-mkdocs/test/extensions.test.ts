import { expect, test } from "bun:test";
import { createMarquetry, meaningOf, textOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { dumpTree } from "../../../test-support/tree-dump.ts";
import { mkdocsSyntaxes } from "../src/index.ts";

const mq = createMarquetry([preset()]);
const usual = preset().dialects.find(({ name }) => name === "mkdocs");
const FILES = {
  "site/a.md": "one\n\n*two*\n",
  "site/version.txt": "3.1\n",
  "site/loop.txt": "{!loop.txt!}\n",
  "site/src/a_an_py310.py": "l1\nl2\nl3\nl4\nl5\n",
  "site/src/a_py310.py": "plain\n",
};
const readFile = (path) => FILES[path];
const parse = (text, dialect) => mq.parse(text, { dialect, root: "site", file: "site/docs/p.md", readFile });

/** Also checks that the page survives the way to our own notation and back. */
function read(text, extensions) {
  const dialect = { ...usual, syntaxes: mkdocsSyntaxes(extensions) };
  const page = parse(text, dialect);
  expect(page.diagnostics).toEqual([]);
  const convert = (from, to) => parse(mq.render(from, "markdown", { dialect: to, readFile }).output, to);
  const native = convert(page, "marquetry");
  expect(meaningOf(native.tree)).toEqual(meaningOf(page.tree));
  expect(meaningOf(convert(native, dialect).tree)).toEqual(meaningOf(page.tree));
  return page.tree;
}

test.each([
  ["mdx_include", "{! a.md [ln:3] | utf-8 !}", "{!> src/a_an_py310.py[ln:1-2,5]!}"],
  ["markdown_include.include", "{!a.md!lines=3}", "{!src/a_an_py310.py!lines=1-2 5}"],
])("%s includes lines as blocks, as code and in a line", (extension, blocks, code) => {
  const tree = read(`${blocks}\n\n\`\`\`py\n${code}\n\`\`\`\n\nUse {!version.txt!}.\n`, { [extension]: {} });
  expect(tree.children.map(textOf)).toEqual(["two", "l1\nl2\nl5", "Use 3.1."]);
});

test("in code an include may be indented or escaped, and faults are reported", () => {
  const dialect = { ...usual, syntaxes: mkdocsSyntaxes({ mdx_include: {} }) };
  const page = parse(
    "```\nif a:\n  {!> src/a_an_py310.py[ln:1-2]!}\n\\{!a.md!}\n{!loop.txt!}\n```\n\n{!gone.md!}",
    dialect,
  );
  expect(page.tree.children[0].value).toBe("if a:\n  l1\n  l2\n{!a.md!}\n");
  expect(page.diagnostics.map(({ id }) => id)).toEqual(["include-cycle", "include-missing"]);
});

test("an example shows its lines, marked by their numbers in the file, then the rest", () => {
  const extensions = {
    markdown_include_variants: {},
    mdx_include: {},
    "pymdownx.details": {},
    "pymdownx.tabbed": {},
  };
  const [excerpt, whole, others] = read("{* src/a_an_py310.py ln[2,4:5] hl[4] *}", extensions).children;
  expect(excerpt).toMatchObject({
    lang: "python",
    value: "# …\n\nl2\n\n# …\n\nl4\nl5",
    props: { marks: [7] },
  });
  expect(textOf(whole)).toContain("l1\nl2\nl3");
  expect(textOf(others)).toMatch(/Python 3\.10\+, without Annotated\s*plain/);
});

test("a site's own blocks have the look and title that it declares", () => {
  const types = [{ name: "heads-up", class: "warning", title: "Heads up" }, "recipe"];
  const tree = read("/// heads-up\na\n///\n\n/// recipe\nb\n///", {
    admonition: {},
    "pymdownx.blocks.admonition": { types },
  });
  expect(tree.children.map(({ props, children }) => [props.kind, textOf(children[0])])).toEqual([
    ["warning", "Heads up"],
    ["note", "Recipe"],
  ]);
});

test("a word in capitals opens a callout, with the extension `callouts`", () => {
  const text = "NOTE: a\n\n>? TIP: **Why.**\n> b\n>\n> c\n\nHINT: d\n\nNote: e\n";
  const tree = read(text, { callouts: {}, admonition: {}, "pymdownx.details": {} });
  expect(dumpTree(tree).trimEnd().split("\n")).toEqual([
    "@callout{kind=note}",
    '  paragraph "a"',
    "@callout{fold=closed kind=tip}",
    '  title "Why"',
    '  paragraph "b"',
    '  paragraph "c"',
    "@callout{kind=tip}",
    '  title "Hint"',
    '  paragraph "d"',
    'paragraph "Note: e"',
  ]);
});

test("a fence in a raw element is code without `md_in_html`", () => {
  const tree = read('<div class="x">\n\n```html\n<b>\n```\n\n</div>\n', {});
  expect(tree.children.map(({ type, value }) => [type, value])).toEqual([
    ["html", '<div class="x">'],
    ["code", "<b>"],
    ["html", "</div>"],
  ]);
});
