import { expect, test } from "bun:test";
import { convert, mq } from "./conversion.ts";

test.each([
  [
    "an alert in a list",
    "github",
    "1. Stop the pump.\n\n   > [!WARNING]\n   > Hot pipe.\n\n2. Drain it.\n",
    "1. Stop the pump.\n\n   > **Warning**\n   >\n   > Hot pipe.\n\n2. Drain it.\n",
    [3],
  ],
  [
    "a title",
    "github",
    ":::tip Travel light\nOne bag.\n:::\n",
    "> [!TIP]\n> **Travel light**\n>\n> One bag.\n",
    [1],
  ],
  [
    "tabs",
    "github",
    "<Tabs>\n<Tab title='A'>a</Tab>\n<Tab title='B'>b</Tab>\n</Tabs>\n",
    "**A**\n\na\n\n**B**\n\nb\n",
    [1],
  ],
  [
    "a fold",
    "github",
    ":::details Why\n> [!NOTE]\n> a\n:::\n",
    "<details>\n<summary>Why</summary>\n\n> **Note**\n>\n> a\n\n</details>\n",
    [1, 2],
  ],
  ["a kind", "sourcey", "> [!DANGER]\n> a\n", ":::warning\na\n:::\n", [1]],
  [
    "a link card's title",
    "marque",
    ':::card[Go]{href="/a"}\nb\n:::\n',
    '@link-card "/a"\n**Go**\n\nb\n@end link-card\n',
    [1],
  ],
  ["an unknown component", "gfm", "<Gauge title='T'>\na\n</Gauge>\n", "**T**\n\na\n", [1]],
  ["a code title", "gfm", '```js title="a.js"\nx\n```\n', "**a.js**\n\n```js\nx\n```\n", [1]],
  ["front matter", "commonmark", "---\ntitle: T\ntags: a\n---\nb\n", "<!--\ntags: a\n-->\n\n# T\n\nb\n", [1]],
])("%s in %s falls back, with a warning at its line", (_name, to, text, expected, lines) => {
  const { output, diagnostics } = convert(text, "auto", to);
  expect(output).toBe(expected);
  expect(diagnostics.map(({ line }) => line)).toEqual(lines);
  expect(diagnostics.every(({ id, severity }) => id === "conversion-loss" && severity === "warning")).toBe(
    true,
  );
});

test("an include stays one where the target has them, and is otherwise written out", () => {
  const options = {
    file: "a.md",
    readFile: (path) => ({ "b.md": "<Tip>*B*</Tip>", "c.js": "1\n2\n" })[path],
  };
  const text = '<Include src="b.md" />\n\n```js {include="c.js" includeLines="2"}\n```\n';
  expect(convert(text, "auto", "marquetry", options)).toEqual({
    output: '::include[b.md]\n\n```js {include="c.js" includeLines="2"}\n```\n',
    diagnostics: [],
  });
  const { output, diagnostics } = convert(text, "auto", "github", options);
  expect(output).toBe("> [!TIP]\n> *B*\n\n```js\n2\n```\n");
  expect(diagnostics.map(({ line }) => line)).toEqual([1, 3]);
});

test("an include in the middle of a line is written out with a warning", () => {
  const options = { file: "a.md", readFile: () => "2.4" };
  const { output, diagnostics } = convert(
    "# A\n\nUse {{#include v.txt}} now.\n",
    "mdbook",
    "github",
    options,
  );
  expect(output).toContain("Use 2.4 now.");
  expect(diagnostics).toMatchObject([{ line: 3, message: expect.stringContaining("v.txt") }]);
});

test.each(["github", "marquetry"])(
  "to %s, an include that no dialect keeps is not sent to marquetry",
  (to) => {
    const options = { file: "a.md", readFile: () => "2.4" };
    const { diagnostics } = convert("Use {{#include v.txt}} now.\n", "mdbook", to, options);
    expect(diagnostics.map(({ hint }) => hint)).toEqual([expect.not.stringContaining("marquetry")]);
  },
);

test("an include of a renamed page, as content or as code, is no loss", () => {
  const options = { file: "a.md", readFile: () => "Text." };
  const page = mq.parse('::include[b.mdx]\n\n```md {include="c.mdx"}\n```\n', options);
  const [content, code] = page.tree.children;
  content.props.src = "b.md";
  code.props.include = "c.md";
  expect(mq.render(page, "markdown", { dialect: "marquetry", readFile: options.readFile })).toEqual({
    output: '::include[b.md]\n\n```md {include="c.md"}\n```\n',
    diagnostics: [],
  });
});
