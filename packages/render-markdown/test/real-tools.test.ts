import { describe, expect, test } from "bun:test";
import { githubAnchors } from "@marquetry/core/kit";
import { mq } from "./conversion.ts";

// What each real tool was seen to stop at, or to show wrongly.

const FILES = {
  "/s/x.png": "",
  "/s/sub/y.png": "",
  "/s/_picture.md": "![X](x.png)\n",
  "/s/sub/_two.md": "One.\n\nTwo.\n",
  "/s/sub/_keys.md": "---\ntitle: K\n---\nKept.\n",
};

function convert(text, dialect, from = "marquetry", options = {}) {
  const readFile = (path) => FILES[path];
  const document = mq.parse(text, {
    dialect: from,
    file: "/s/sub/a.md",
    root: "/s",
    readFile,
    inlinePositions: true,
  });
  const { output, diagnostics } = mq.render(document, "markdown", {
    dialect,
    readFile,
    anchors: githubAnchors,
    hasFile: (path) => path in FILES,
    ...options,
  });
  expect(
    diagnostics.filter(({ id, message }) => id !== "conversion-loss" || /formatting/.test(message)),
  ).toEqual([]);
  return output.replace(/^---\ntitle: A\n---\n\n?/, "").trimEnd();
}

const keys = (yaml, rest = "") => `---\n${yaml}\n---${rest && `\n\n${rest}`}`;
const PICTURE_IN_PARTIAL = ["a partial's picture", "::include[../_picture.md]", "![X](../x.png)"];
const MISSING_PICTURE = ["a missing picture", "![Plan](gone.png) here", "Plan here"];
const MISSING_INCLUDE = ["a missing include", "A\n\n::include[gone.md]", "A"];

const ROWS = {
  mkdocs: [
    PICTURE_IN_PARTIAL,
    MISSING_INCLUDE,
    ["another tool's template", keys("template: splash"), keys("original_template: splash")],
    ["an include", "::include[_two.md]", '--8<-- "sub/_two.md"'],
    ["a partial with front matter", "::include[_keys.md]", "Kept."],
    ["braces that end a cell", "| a |\n| - |\n| b {c} |", "| a |\n| - |\n| b \\{c} |"],
    ["caution", ":::caution\na\n:::", '!!! warning "Caution"\n\n    a'],
    ["important", ":::important\na\n:::", '!!! info "Important"\n\n    a'],
    ["a title that names a type", ":::tip[Hint]\na\n:::", '!!! tip "Hint"\n\n    a'],
    [
      "a card's link",
      "::::grid\n:::card[B]{href=b.md}\nc\n:::\n::::",
      /^<div[^\n]*\n\n- {3}\[B\]\(b\.md\)\n\n {4}---\n\n {4}c\n\n<\/div>$/,
    ],
    ["an img tag", 'A <img src="y.png" alt="Y" width="9">', 'A ![Y](y.png){width="9"}'],
    ["a badge in a heading", "## Use :badge[new]", /\{#use(?:-new)?\}$/],
  ],
  mdbook: [
    PICTURE_IN_PARTIAL,
    MISSING_INCLUDE,
    [
      "a README",
      "[a](sub/README.md#b) [c](https://a.b/README.md)",
      "[a](sub/index.md#b) [c](https://a.b/README.md)",
    ],
    ["two helpers", "{{#include a}} {{#include b}}", "&#123;{#include a}} &#123;{#include b}}"],
    [
      "two helpers in code",
      "`{{#title a}}` `{{#title b}}`",
      "<code>&#123;{#title a}}</code> <code>&#123;{#title b}}</code>",
    ],
    ["an include in a callout", ":::note\n::include[_two.md]\n:::", "> [!NOTE]\n> One.\n>\n> Two."],
    ["a type's parameter", "A List<Item> b", /^A List(?:&lt;|\\<)Item> b$/],
    ["a callout in a list", "- a\n\n  :::tip\n  b\n  :::", "- a\n\n  > [!TIP]\n  > b"],
    ["an id with a dot", '## V {id="1.2"}', "## V {#1.2}"],
  ],
  docusaurus: [
    MISSING_PICTURE,
    ["an id with a dot", '## V {id="1.2"}', "## V {#1.2}"],
    ["words for lists", keys("tags: glue\nkeywords: a, b"), keys("tags:\n  - glue\nkeywords:\n  - a\n  - b")],
    ["an empty key and a path for an id", keys("description:\nid: a/b"), keys("original_id: a/b")],
    ["a colon in a heading", "## Use docs:build", "## Use docs\\:build"],
    ["important", ":::important\na\n:::", ":::important\na\n:::"],
    ["caution", ":::caution\na\n:::", ":::caution\na\n:::"],
    ["an img tag", '<img src="y.png" alt="Y">', "![Y](y.png)"],
  ],
  vitepress: [
    PICTURE_IN_PARTIAL,
    MISSING_PICTURE,
    MISSING_INCLUDE,
    ["braces in indented code", "    {{ a.b }}", "```\n{{ a.b }}\n```"],
    ["a card that opens with a heading", ":::card{href=b.md}\n## B\nc\n:::", "## [B](b.md)\nc"],
    ["a demo", ":::demo\n*a*\n:::", "*a*\n\n```md\n*a*\n```"],
    ["an attribute twice", '<div id="a" id="b">c</div>', '<div id="a">c</div>'],
    ["text that only VitePress takes for a tag", 'A <a @click="b"> c', 'A \\<a @click="b"> c'],
    ["an element that Vue does not know", "<center>a</center>", '<center v-pre="">a</center>'],
    ["braces in HTML", "<div>{{ a.b }}</div>", "<div>&#123;{ a.b }}</div>"],
    [
      "braces in a title",
      ":::tip[`{{ a.b }}`]\nc\n:::",
      /^::: tip <code v-pre>&#123;.* a\.b }}<\/code>\nc\n:::$/,
    ],
    ["a type's parameter", "A List<Item> b", /^A List(?:&lt;|\\<)Item> b$/],
    ["elements left open", "<p>a\n<ul><li>b<li>c</ul>", "<p>a\n</p><ul><li>b</li><li>c</li></ul>"],
    ["an icon on a line of its own", "a <small>\n:icon[x]\nb\n</small>", "a <small>\nb\n</small>"],
    ["a script", "<script>a(1)</script>", '<component is="script" v-html="&quot;a(1)&quot;"></component>'],
    ["an id twice", "## A {#x}\n\n## B {#x}", "## A {#x}\n\n## B {#x-1}"],
    [
      "head tags as maps",
      keys("head:\n  - tag: meta\n    attrs: { name: a }"),
      keys("head:\n  - - meta\n    - name: a"),
    ],
    ["another tool's layout", keys("layout: wide"), keys("original_layout: wide")],
    ["braces that end a text", "Pick {a, b}", "Pick &#123;a, b}"],
    ["a title and no heading", keys("title: B", "c"), keys("title: B", "# B\n\nc")],
    [
      "an include in a callout",
      ":::note\n::include[_two.md]\n:::",
      "::: info\n<!--@include: ./_two.md-->\n:::",
    ],
    ["an img tag", '<p><img src="y.png"></p>', '<p><img src="./y.png"></p>'],
  ],
  starlight: [
    MISSING_PICTURE,
    ["a heading alone", "# B\n\nc", keys("title: B", "c")],
    ["a title and a heading", keys("title: B", "# B\n\nc"), keys("title: B", "c")],
    ["a shorter title", keys("title: B", "# B c"), keys("title: B c\nsidebar:\n  label: B")],
    ["a number and an empty key", keys("title: 2024\ndescription:"), keys('title: "2024"')],
    [
      "other tools' keys",
      keys("title: B\nsidebar: false\ntemplate: x.html\nlayout: home"),
      keys("title: B\noriginal_template: x.html\noriginal_layout: home\noriginal_sidebar: false"),
    ],
    [
      "a file tree with more",
      ":::filetree[T]\n1. a\n\nb\n:::",
      /\*\*T\*\*\n\n<FileTree>\n\n- `?a`?\n\n<\/FileTree>\n\nb$/,
    ],
    ["a picture's fragment", "![Y](y.png#only-dark)", "![Y](y.png)"],
    ["an empty ansi fence", "a\n\n```ansi\n```", "a"],
    ["a badge in a heading", "## Use :badge[new]", /<a id="use(?:-new)?"><\/a>\n\n## Use <Badge/],
  ],
  mintlify: [
    ["a heading alone", "# B\n\nc", keys("title: B", "c")],
    ["an id with a dot", '## V {id="1.2"}', "## V {#1.2}"],
  ],
};

describe.each(Object.keys(ROWS))("%s", (dialect) => {
  test.each(ROWS[dialect])("%s", (_name, page, wanted) => {
    const output = convert(`${page}\n`, dialect);
    if (typeof wanted === "string") expect(output).toBe(wanted);
    else expect(output).toMatch(wanted);
  });
});

test("a partial keeps its heading, and loses front matter that would show", () => {
  const partial = `${keys("title: B", "# C")}\n`;
  expect(convert(partial, "starlight", "marquetry", { partial: true })).toBe(keys("title: B", "# C"));
  expect(convert(partial, "mkdocs", "marquetry", { partial: true })).toBe("# C");
});
