import { expect, test } from "bun:test";
import { createMarquetry, meaningOf } from "@marquetry/core";
import { dumpTree } from "../../../test-support/tree-dump.ts";
import { preset } from "../../preset/src/index.ts";

const mq = createMarquetry([preset()]);
const FILES = {
  "site/code/a.js": "zero\n// #region main\none\ntwo\n// #endregion main\n",
  "site/guide/part.md": "First.\n\nSecond.\n",
};
const readFile = (path) => FILES[path];
const parse = (text: string, dialect = "vitepress") =>
  mq.parse(text, { dialect, file: "site/guide/page.md", root: "site", readFile, inlinePositions: true });
const convert = (text: string, from: string, dialect: string) =>
  mq.render(parse(text, from), "markdown", { dialect, readFile });
const html = (text: string) => mq.render(parse(text), "html").output;

test("a snippet is code from a file, with a fence's options", () => {
  const [code] = meaningOf(parse("<<< @/code/a.js#main{2 ts:line-numbers} [Main]").tree).children;
  expect(code).toEqual({
    type: "code",
    lang: "ts",
    value: "one\ntwo",
    props: { include: "../code/a.js", includeRegion: "main", marks: [2], lineNumbers: true, title: "Main" },
  });
});

test("includes are read in prose and in code", () => {
  expect(html("<!--@include: ./part.md{3,}-->").trim()).toBe("<p>Second.</p>");
  expect(html("```\nabove\n<!--@include: @/code/a.js{,1}-->\n```")).toContain("above\nzero\n");
});

test.each([
  "::: code-group\n<<< ../code/a.js#main{1} [a.js]\n\n```sh [npm]\nnpm i\n```\n:::\n",
  "<!--@include: ./part.md{1,1}-->\n",
  "```js\n<!--@include: ../code/a.js{3,4}-->\n```\n",
  "[[toc]]\n",
  "::: tip {no-title}\nText.\n:::\n",
  "```md\n<!--@@include: ./part.md-->\n```\n",
  "---\nlayout: home\nhero:\n  name: Farm\n  actions:\n    - theme: alt\n      text: Go\n      link: /a\nfeatures:\n  - title: Pears\n    details: Ripe <b>now</b>\n---\n",
  "::: details More {open}\nText.\n:::\n",
  '## New <Badge type="tip" text="2.0" />\n',
  '[Go](/a){target="_self"}\n',
  '<Team size="small" :members="all">\n\nText.\n\n</Team>\n',
])("%j comes back by way of marquetry", (text) => {
  expect(convert(convert(text, "vitepress", "marquetry").output, "marquetry", "vitepress").output).toBe(text);
});

test("colons in code make the outer fence longer", () => {
  const { output } = convert(":::warning\n```text\n:::\n```\ninside\n:::\n\noutside\n", "auto", "vitepress");
  expect(output).toMatch(/^:::: warning\n.*\n::::\n\noutside\n$/s);
});

test("a placeholder shows, with one warning", () => {
  const text = "# Flags\n\nUse --out <folder> here.<br>\n";
  expect(parse(text).diagnostics).toMatchObject([
    { severity: "warning", line: 3, column: 11, message: expect.stringContaining("folder") },
  ]);
  expect(html(text)).toContain("Use --out &lt;folder&gt; here.<br>");
  expect(html("<your-token>\n")).toBe("<p>&lt;your-token&gt;</p>\n");
  expect(parse("<my-box>\n\nText.\n\n</my-box>\n").diagnostics).toEqual([]);
});

test("Vue is not run, and what it wraps shows", () => {
  const { tree, diagnostics } = parse(
    "<script setup>\nconst n = 1\n</script>\n\n::: v-pre\n{{ n }}\n:::\n\n<ClientOnly>\n  <template #lead>Hello</template>\n</ClientOnly>\n",
  );
  expect(tree.children[0].value).toMatch(/^<!--.*const n = 1.*-->$/s);
  expect(dumpTree({ ...tree, children: tree.children.slice(1) })).toBe(
    'paragraph "{{ n }}"\nparagraph "Hello"',
  );
  expect(diagnostics.map(({ id }) => id)).toEqual(["vue-not-run"]);
});

test("braces are written so that Vue leaves them", () => {
  const { output, diagnostics } = convert("Say {{ a }} or `{{ b }}`.\n", "gfm", "vitepress");
  expect(output).toBe('Say &#123;{ a }} or `{{ b }}`{v-pre=""}.\n');
  expect(diagnostics).toEqual([]);
});

test("front matter values are filled in, and other expressions stay", () => {
  const page = html("---\nname: Kiln\n---\n# {{ $frontmatter.name }}\n\n{{ $frontmatter.other }}\n");
  expect(page).toContain("<h1>Kiln</h1>");
  expect(page).toContain("{{ $frontmatter.other }}");
});

test.each([
  "<script setup>\nconst secret = 1\n</script>\n\nShown\n",
  "<div>Shown</div>\n<script setup>\nconst secret = 1\n</script>\n",
  '::: tip\nShown\n\n<script lang="ts" setup>\nconst secret = 1\n</script>\n:::\n',
  "<script setup>const secret = 1</script><p>Shown</p>\n",
])("the program of %j is not published", (text) => {
  expect(html(text)).toContain("Shown");
  expect(html(text)).not.toMatch(/secret|<script/);
});

test("a script tag within a line is text", () => {
  expect(html("Use <script setup> here.\n")).toBe("<p>Use &lt;script setup&gt; here.</p>\n");
});
