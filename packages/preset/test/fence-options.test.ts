import { describe, expect, test } from "bun:test";
import { createMarquetry, meaningOf } from "@marquetry/core";
import { preset } from "../src/index.ts";

const mq = createMarquetry([preset()]);
const fence = (info: string, ...lines: string[]) => `\`\`\`${info}\n${lines.join("\n")}\n\`\`\`\n`;
const read = (text: string, dialect: string) => meaningOf(mq.parse(text, { dialect }).tree).children;
const convert = (text: string, from: string, dialect: string) =>
  mq.render(mq.parse(text, { dialect: from, inlinePositions: true }), "markdown", { dialect });

const CASES = [
  [
    "docusaurus",
    fence(
      "js live showLineNumbers=3",
      "// highlight-next-line",
      "a",
      "b",
      "/* highlight-start */",
      "c",
      "d",
      "// highlight-end",
    ),
    { lang: "js", meta: "live", value: "a\nb\nc\nd", props: { marks: [1, 3, 4], lineNumbers: 3 } },
  ],
  [
    "docusaurus",
    fence("js {2}", "// highlight-next-line", "a"),
    { lang: "js", value: "// highlight-next-line\na", props: { marks: [2] } },
  ],
  ["docusaurus", fence("md", "// highlight-start"), { lang: "md", value: "// highlight-start" }],
  [
    "vitepress",
    fence(
      "js-vue:line-numbers {4}",
      "// [!code focus:2]",
      "a; // [!code ++]",
      "b // why [!code error]",
      "c /* [!code --] [!code warning] */",
      "d // [!!code ++]",
    ),
    {
      lang: "js",
      value: "a;\nb // why\nc\nd // [!code ++]",
      props: {
        lineNumbers: true,
        focus: [1, 2],
        inserted: [1],
        errors: [2],
        marks: [3],
        deleted: [3],
        warnings: [3],
      },
    },
  ],
  [
    "mintlify",
    fence("python First try wrap lines focus=2 expandable", "a  # [!code ++:3]", "", "b"),
    {
      lang: "python",
      meta: "expandable",
      value: "a\n\nb",
      props: { title: "First try", wrap: true, lineNumbers: true, focus: [2], inserted: [1, 2, 3] },
    },
  ],
  [
    "starlight",
    fence(`js {3} 'a="b"' ins=/{ x: .+ }/ del="c"`, "// src/a.js", "", "a"),
    {
      lang: "js",
      value: "a",
      props: {
        title: "src/a.js",
        marks: [1],
        markedText: ['a="b"'],
        insertedText: [{ pattern: "{ x: .+ }" }],
        deletedText: ["c"],
      },
    },
  ],
  [
    "starlight",
    fence('diff lang="js"', "// Node.js is needed", "+a"),
    { lang: "diff-js", value: "// Node.js is needed\n+a" },
  ],
] as const;

describe.each(CASES)("%s %j", (dialect, text, expected) => {
  test("is read as props, which come back by way of marquetry", () => {
    expect(read(text, dialect)).toEqual([{ type: "code", ...expected }]);
    const back = convert(convert(text, dialect, "marquetry").output, "marquetry", dialect);
    expect(back.diagnostics).toEqual([]);
    expect(read(back.output, dialect)).toEqual(read(text, dialect));
  });
});

test.each(["docusaurus", "vitepress", "starlight", "mintlify"])(
  "comments stay code when written for %s",
  (dialect) => {
    const text = fence("js", "// a.js", "// highlight-next-line", "b // [!code ++]");
    expect(read(convert(text, "auto", dialect).output, dialect)).toEqual(read(text, "gfm"));
  },
);

test("a flag is not made Mintlify's title", () => {
  const { output, diagnostics } = convert(fence("sh live", "a"), "docusaurus", "mintlify");
  expect(output).toBe(fence("sh", "a"));
  expect(diagnostics[0]?.message).toContain("live");
});

test("marks are drawn, and a stranger's pattern is not run", () => {
  const html = (text: string, dialect: string, safe = false) =>
    mq.render(mq.parse(text, { dialect, safe }), "html").output;
  const marked = fence('text "a<" ins=/x(y)/', "a< xy");
  expect(html(marked, "starlight")).toContain(
    'mq-text-marked">a&lt;</span> x<span class="token mq-text-inserted">y<',
  );
  expect(html(marked, "starlight", true)).not.toContain("mq-text-inserted");
  expect(html(fence("js", "a // [!code error]", "b // [!code warning]"), "vitepress")).toMatch(
    /mq-line-error.*mq-line-warning/s,
  );
});
