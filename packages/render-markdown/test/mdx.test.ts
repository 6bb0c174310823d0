import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { compileSync } from "@mdx-js/mdx";
import * as fc from "fast-check";
import remarkDirective from "remark-directive";
import remarkFrontmatter from "remark-frontmatter";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import { CORPUS_PAGES, corpusPath, describeWithCorpus, listFiles } from "../../../test-support/index.ts";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { convert, mq } from "./conversion.ts";
import { documents } from "./trees.ts";

allowLongRuns();

const TOOLS = ["docusaurus", "starlight", "mintlify"];
const OWN_PLUGINS = {
  docusaurus: [remarkDirective, remarkMath],
  starlight: [remarkDirective],
  mintlify: [remarkMath],
};

/** The real compiler's complaint, if any. The tools that take `{#id}` on a heading escape it first. */
function refusalOf(mdx, tool = "docusaurus") {
  const remarkPlugins = [remarkFrontmatter, remarkGfm, ...OWN_PLUGINS[tool]];
  try {
    compileSync(mdx.replace(/(#+ .* )\{(#\S+\})$/gm, "$1\\{$2"), { remarkPlugins });
    return undefined;
  } catch (error) {
    return `${error.reason}\n${mdx.split("\n")[(error.line ?? 0) - 1]}`;
  }
}

describe.each(TOOLS)("MDX for %s", (tool) => {
  test("braces and angle brackets in prose compile, and show the same text", () => {
    const text = "Choose {red or blue} if n <3.";
    const { output, diagnostics } = convert(`${text}\n`, "gfm", tool);
    expect([output, diagnostics]).toEqual(["Choose \\{red or blue} if n \\<3.\n", []]);
    expect(refusalOf(output)).toBeUndefined();
    expect(mq.parse(output, { dialect: tool }).tree.children[0].children).toMatchObject([{ value: text }]);
  });

  test.each([
    "A<br>b <!-- c --> <https://example.com>, <folder> and </b>",
    "import the file first",
    "    indented {code}",
    '<p align=center class="a" style="margin-top: 0">One {x}\n<img src=a.png>\n</p>',
    "<details><summary>Q</summary>\n\nA\n\n</details>",
    "<ul>\n<li>One\n<li>Two\n</ul>",
    "A <small>b\nc\n</small>",
    "A\n<small>\nb</small> c",
    "<b><i>\nA</i></b> b",
    "A <b>b\n<br>\n<!-- c -->d</b>",
    "A <b>b\\\n</b>",
    "- A <b>b\n  </b>\n\n> A <b>b\n> </b>",
    "<style>\np { top: 0 }\n</style>",
    "See :this[link](<a b(c).md>)",
    "*See :this[link](<a b(c).md>)*",
  ])("%j compiles", (text) => {
    expect(refusalOf(convert(`${text}\n`, "gfm", tool).output)).toBeUndefined();
  });

  test("any generated page compiles", async () => {
    const compiles = (tree) => {
      const { output } = mq.render(tree, "markdown", { dialect: tool });
      expect(refusalOf(output, tool), output).toBeUndefined();
    };
    await fc.assert(fc.property(documents, compiles), propertyRuns(40, 6));
  });
});

test("tabs are written in each tool's spelling, with its imports", () => {
  const tabs = '::::tabs\n:::tab[A "1"]\nOne\n:::\n::::\n';
  expect(TOOLS.map((tool) => convert(tabs, "marquetry", tool).output)).toEqual([
    "import TabItem from '@theme/TabItem';\nimport Tabs from '@theme/Tabs';\n\n" +
      '<Tabs>\n<TabItem value="a-1" label="A &quot;1&quot;">\n\nOne\n\n</TabItem>\n</Tabs>\n',
    "import { TabItem, Tabs } from '@astrojs/starlight/components';\n\n" +
      '<Tabs>\n<TabItem label="A &quot;1&quot;">\nOne\n</TabItem>\n</Tabs>\n',
    '<Tabs>\n<Tab title="A &quot;1&quot;">\nOne\n</Tab>\n</Tabs>\n',
  ]);
});

test("a backslash at the end of a fold's title does not escape the closing tag", () => {
  const { output } = convert(":::details[a\\\\]\nb\n:::\n", "marquetry", "docusaurus");
  expect(output).toContain("a\\");
  expect(refusalOf(output)).toBeFalsy();
});

test.each(["docusaurus", "mintlify"])("for %s, dollars in text do not pair up as math", (tool) => {
  expect(convert("From $5 to *$9*, or $x$\n", "marquetry", tool).output).toBe(
    "From \\$5 to *\\$9*, or $x$\n",
  );
  expect(refusalOf(convert("## $ :badge[$ w]\n", "marquetry", tool).output)).toBeUndefined();
});

test("marks inside an inline tag do not pair with those around it", () => {
  expect(refusalOf(convert("**:badge[* *]**\n", "marquetry", "mintlify").output)).toBeUndefined();
});

test("a fold's plain title does not become markup", () => {
  const { diagnostics } = convert(":::details[\\:tada: a]\nb\n:::\n", "marquetry", "docusaurus");
  expect(diagnostics.map(({ id }) => id)).not.toContain("conversion-changed");
});

test("colons in code lengthen an admonition's fence", () => {
  const { output } = convert(":::warning\n```text\n:::\n```\ninside\n:::\n", "auto", "docusaurus");
  expect(output).toStartWith("::::warning\n");
});

describeWithCorpus("real pages converted to MDX compile", () => {
  // The compiler is slow, so each folder goes to one tool.
  test.each(CORPUS_PAGES.map((row, index) => [...row, index]))("%s", (folder, dialect, index) => {
    const others = TOOLS.filter((tool) => tool !== dialect);
    const refused = listFiles(corpusPath(folder), "**/*.{md,mdx,mq}").flatMap((name) => {
      const file = corpusPath(folder, name);
      const options = { file, transforms: false };
      const refusal = refusalOf(
        convert(readFileSync(file), dialect, others[index % others.length], options).output,
      );
      return refusal ? [`${name}: ${refusal}`] : [];
    });
    expect(refused).toEqual([]);
  });
});
