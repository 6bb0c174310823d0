import { expect, test } from "bun:test";
import { createMarquetry, meaningOf, textOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { mkdocsSyntaxes } from "../src/index.ts";

const mq = createMarquetry([preset()]);
const usual = preset().dialects.find(({ name }) => name === "mkdocs");
const dialectWith = (extensions) => ({ ...usual, syntaxes: mkdocsSyntaxes(extensions) });
const write = (document, dialect = "mkdocs") => mq.render(document, "markdown", { dialect, readFile }).output;

const FILES = {
  "site/parts/a.md": "one\n\ntwo\n",
  "site/parts/links.md": "[home]: /home\n",
  "site/parts/a.py": "import a\n# --8<-- [start:main]\nrun()\n# --8<-- [end:main]\n",
  "site/parts/loop.txt": '--8<-- "loop.txt"\n',
};
const readFile = (path) => FILES[path];
const readPage = (text, dialect) =>
  mq.parse(text, { dialect, root: "site", file: "site/docs/p.md", readFile });
const withSnippets = (config = {}) =>
  dialectWith({ "pymdownx.snippets": { base_path: ["none", "parts"], ...config } });

test("snippets come from the first base path that has them, and survive as marquetry", () => {
  const page = readPage(
    '--8<-- "a.md:3"\n\n--8<--\na.md:1:1\n; skipped.md\n--8<--\n\n```py\n--8<-- "a.py:main"\n```\n\n[home]\n',
    withSnippets({ auto_append: ["links.md"] }),
  );
  expect(page.diagnostics).toEqual([]);
  expect(page.tree.children.map(textOf)).toEqual(["two", "one", "run()", "home", ""]);
  expect(meaningOf(readPage(write(page, "marquetry"), "marquetry").tree)).toEqual(meaningOf(page.tree));
});

test("a snippet in a fence keeps its indentation, and a semicolon escapes it", () => {
  const page = readPage('```\nif a:\n  --8<-- "a.py"\n;--8<-- "a.py"\n```\n', withSnippets());
  expect(textOf(page.tree)).toBe('if a:\n  import a\n  run()\n--8<-- "a.py"');
});

test("a missing snippet is an error only with check_paths, and a cycle is named", () => {
  const problems = (text, config) =>
    readPage(text, withSnippets(config)).diagnostics.map(({ severity, id }) => `${severity} ${id}`);
  expect(problems('--8<-- "gone.md"')).toEqual(["warning include-missing"]);
  expect(problems('--8<-- "gone.md"', { check_paths: true })).toEqual(["error include-missing"]);
  expect(problems('```\n--8<-- "loop.txt"\n```')).toEqual(["error include-cycle"]);
});

test("Jinja stays text, with one warning", () => {
  const page = mq.parse("{{ a }} and {% b %}", { dialect: dialectWith({ macros: {} }) });
  expect(textOf(page.tree)).toBe("{{ a }} and {% b %}");
  expect(page.diagnostics.map(({ id }) => id)).toEqual(["component-unknown"]);
});

test.each(["", "### "])("a mkdocstrings block after %j is written back as it was", (hashes) => {
  const text = `${hashes}::: shop.Cart\n    options:\n      members: false\n\nNext.\n`;
  const page = readPage(text, "mkdocs");
  expect(page.tree.children[0]).toMatchObject({ name: "mkdocstrings", props: { id: "shop.Cart" } });
  expect(write(page)).toBe(text);
  expect(write(readPage(write(page, "marquetry"), "marquetry"))).toBe(text);
});

test.each([
  ["Bring:\n- rope\n  - thin\n", "Bring:\n\n- rope\n    - thin\n"],
  ["1) a\n\n   b\n2) c\n", "1. a\n\n    b\n\n2. c\n"],
  ["- ```\n  a\n  ```\n", "- \n\n    ```\n    a\n    ```\n"],
  ["> a\n\n> b\n", "> a\n\n<!-- -->\n\n> b\n"],
  ["#1 \\<b> a\\\nb\n", "\\#1 &lt;b> a  \nb\n"],
  ["| a |\n|-|\n| `b\\|c` |\n", "| a |\n|-|\n| `b|c` |\n"],
  ["> [!TIP]\n> a\n", "!!! tip\n\n    a\n"],
  ["<details>\n\n*a*\n\n</details>\n", '<details markdown="1">\n\n*a*\n\n</details>\n'],
  ["::include[../parts/a.md]{lines=1-2}\n", '--8<-- "parts/a.md:1:2"\n'],
  ['```\n--8<-- "a"\n```\n', '```\n;--8<-- "a"\n```\n'],
])("%j is written as Python-Markdown needs it", (text, written) => {
  expect(write(readPage(text, "marquetry"))).toBe(written);
});

test("a site with only the new blocks gets those", () => {
  const dialect = dialectWith({ "pymdownx.blocks.admonition": {} });
  expect(write(readPage(":::tip[Hi]\na\n:::\n", "marquetry"), dialect)).toBe(
    "/// admonition | Hi\n    type: tip\n\na\n///\n",
  );
});
