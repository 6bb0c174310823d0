import { expect, test } from "bun:test";
import { createMarquetry, meaningOf } from "@marquetry/core";
import { preset } from "../src/index.ts";

const marquetry = createMarquetry([preset()]);

function html(text, dialect, files = {}) {
  const page = marquetry.parse(text, { dialect, file: "page.md", readFile: (file) => files[file] });
  const { output, diagnostics } = marquetry.render(page, "html");
  expect([...page.diagnostics, ...diagnostics]).toEqual([]);
  return output;
}

const CHINESE = "**木板要晾干。**再上油。";
const KOREAN = "**끌(chisel)**을 갑니다.";
const LABEL = "**Care:**keep it dry.";
const RANGES = "Wait 4~5 days or 1~2 weeks. ~~No.~~";
const ADDRESS = "詳細は https://example.com/木。次へ https://example.org、次へ";
const ESCAPED = "> \\[!WARNING]\n> Sharp.";

test.each([
  [CHINESE, "<strong>木板要晾干。</strong>", "vitepress mkdocs auto marquetry", "github docusaurus"],
  [KOREAN, "<strong>끌(chisel)</strong>", "vitepress mkdocs auto marquetry", "github commonmark"],
  [LABEL, "<strong>Care:</strong>", "mkdocs", "auto vitepress"],
  [RANGES, "4~5 days or 1~2 weeks. <del>No.", "vitepress obsidian mdbook mkdocs auto", "github"],
  ["A ~slip~ here", "<del>slip</del>", "auto mdbook github", "vitepress obsidian"],
  [ADDRESS, '木</a>。次へ <a href="https://example.org">', "auto marquetry", "github"],
  [ESCAPED, "mq-callout", "github", "auto mdbook obsidian"],
  ["> \\[!TIP\\]\n> Oil it.", "mq-callout", "github", "auto"],
  ["![300](a.svg)", 'alt="" width="300"', "obsidian", "auto"],
  ["![30x20](a.svg)", 'alt="" width="30" height="20"', "obsidian", "auto"],
])("%p gives %p in %s, and not in %s", (text, wanted, those, others) => {
  for (const dialect of those.split(" ")) expect(html(text, dialect)).toContain(wanted);
  for (const dialect of others.split(" ")) expect(html(text, dialect)).not.toContain(wanted);
});

const DIALECTS = ["github", "vitepress", "mkdocs", "mdbook", "obsidian", "marquetry"];

test.each([CHINESE, KOREAN, LABEL, RANGES, ADDRESS, ESCAPED])(
  "%p means the same once converted, or the loss is reported",
  (text) => {
    for (const from of DIALECTS) {
      const page = marquetry.parse(text, { dialect: from, inlinePositions: true });
      for (const dialect of DIALECTS) {
        const { output, diagnostics } = marquetry.render(page, "markdown", { dialect });
        // GitHub has no way to start a quote with a marker that stays text.
        if (text === ESCAPED && diagnostics.length > 0) continue;
        const tree = meaningOf(marquetry.parse(output, { dialect }).tree);
        expect({ from, dialect, tree }).toEqual({ from, dialect, tree: meaningOf(page.tree) });
      }
    }
  },
);

test("a line end inside Chinese or Japanese leaves no space", () => {
  expect(html("木板\n晾干，\n**上油**\nします\nand\nwait\n기름\n칠")).toBe(
    "<p>木板晾干，<strong>上油</strong>します\nand\nwait\n기름\n칠</p>\n",
  );
});

test("a number in a title keeps its spelling, and other numbers are numbers", () => {
  const text = "---\ntitle: 1.10\nsidebar: { label: 007, order: 1.10 }\ntags: [2.0]\n---";
  expect(marquetry.parse(text).frontmatter).toEqual({
    title: "1.10",
    sidebar: { label: "007", order: 1.1 },
    tags: ["2.0"],
  });
});

test("each embedded note keeps its own footnote", () => {
  const files = { "A.md": "A[^1]\n\n[^1]: Ash.", "B.md": "B[^1]\n\n[^1]: Birch." };
  const output = html("![[A]]\n\n![[B]]\n\n![[A]]\n\nC[^1]\n\n[^1]: Cedar.", "obsidian", files);
  expect(output.match(/(?<=data-footnote-ref>)\d/g)).toEqual(["1", "2", "1", "3"]);
  expect(output.match(/Ash|Birch|Cedar/g)).toEqual(["Ash", "Birch", "Cedar"]);
});

test.each([
  ["docusaurus", "import Part from './part.mdx';\n\n<Part />", ["/part", "/page"]],
  ["marquetry", "::include[part.mdx]", ["/part", "/page", "/only"]],
  ["mdbook", "{{#include part.mdx}}", ["/part", "/part", "/only"]],
])("in %s, links find the definitions that the tool gives them", (dialect, include, wanted) => {
  const files = { "part.mdx": "[a][ref]\n\n[ref]: /part\n[only]: /only\n" };
  const output = html(`${include}\n\n[b][ref] [only]\n\n[ref]: /page\n`, dialect, files);
  expect(output.match(/(?<=href=")[^"]*/g)).toEqual(wanted);
});

test.each([
  [String.raw`\newcommand{\load}{\Omega}`, String.raw`\load`, ">Ω<"],
  [String.raw`\newcommand\both[2]{#2+#1}`, String.raw`\both{a}{b}`, "<mi>b</mi><mo>+</mo><mi>a</mi>"],
  [String.raw`\renewcommand{\pi}{\Omega}`, String.raw`\pi`, ">Ω<"],
  [String.raw`\def\load#1{#1\Omega}`, String.raw`\load2`, ">Ω<"],
  [String.raw`\DeclareMathOperator*{\best}{argmax}`, String.raw`\best x`, ">argmax<"],
])("%s holds for later formulas", (definition, use, wanted) => {
  expect(html(`$$\n${definition}\n$$\n\nSo $${use}$.`, "obsidian").split("So ")[1]).toContain(wanted);
});

test("a reference shows the tag or number of its equation, even of a later one", () => {
  const rows = String.raw`\begin{align} a \\ b \notag \\ c \label{c} \end{align}`;
  const text = `$\\eqref{eq:w}$ $\\ref{c}$\n\n$$\nw \\tag{7} \\label{eq:w}\n$$\n\n$$\n${rows}\n$$`;
  expect(html(text, "obsidian").match(/[^>]+(?=<\/a>)/g)).toEqual(["(7)", "2"]);
});
