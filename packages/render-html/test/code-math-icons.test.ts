import { expect, test } from "bun:test";
import { createMarquetry, type Document, type RenderResult } from "@marquetry/core";
import { ICON_ALIASES } from "../src/icons/aliases.ts";
import { findIcon } from "../src/icons/find-icon.ts";
import { type HtmlOptions, html } from "../src/index.ts";

function draw(node: object, options: HtmlOptions = {}): RenderResult {
  const document = { tree: { type: "root", children: [node] }, frontmatter: {}, diagnostics: [] };
  return createMarquetry([html()]).render(document as Document, "html", options);
}

test("lines are marked, changed, focused and numbered", () => {
  const props = { marks: [1], inserted: [2], deleted: [3], focus: [1, 2], lineNumbers: 9 };
  const { output } = draw({ type: "code", value: "a\nb\nc", props });
  expect(output.match(/mq-line [^>]*/g)).toEqual([
    'mq-line mq-line-marked" data-line="9"',
    'mq-line mq-line-inserted" data-line="10"',
    'mq-line mq-line-deleted mq-line-dimmed" data-line="11"',
  ]);
});

test("a whole patch keeps its signs, and its headers are no changes", () => {
  const value = "--- a\n+++ b\n@@ -1 +1 @@\n-x\n+y";
  const { output } = draw({ type: "code", lang: "diff", value }, { codeFrames: true });
  expect(output.match(/mq-line-.*/g)).toEqual(['mq-line-deleted">-x', 'mq-line-inserted">+y']);
});

test("math becomes MathML", () => {
  expect(draw({ type: "math", value: "\\frac12" }).output).toMatch(/<math display="block".*<mfrac>/);
});

test("a TeX error is a warning at the formula, which shows its source", () => {
  const start = { line: 4, column: 1, offset: 9 };
  const { output, diagnostics } = draw({ type: "math", value: "a<\\nope", position: { start, end: start } });
  expect(output).toContain("<code>a&lt;\\nope</code>");
  expect(diagnostics).toMatchObject([{ id: "math-invalid", severity: "warning", line: 4 }]);
  expect(diagnostics[0]?.message).toEndWith("\\nope.");
});

test("safe math has no styles and no bare ids", () => {
  const styled = { type: "math", value: "\\style{position:fixed}{x}" };
  expect(draw(styled).output).toContain('style="position:fixed');
  expect(draw(styled, { safe: true }).output).not.toContain('style="position');
  const reference = draw({ type: "math", value: "\\eqref{top}" }, { safe: true });
  expect(reference.output).toMatch(/href="#user-content-top"[^>]*>\(top\)</);
  const labelled = { type: "math", value: "\\begin{equation}x\\label{top}\\end{equation}" };
  expect(draw(labelled, { safe: true }).output).toContain('id="user-content-top"');
});

test.each([
  ["cog-6-tooth", "settings"],
  ["octicons-file-code-16", "file-code"],
  ["octicons-heart-fill-24", "heart"],
  ["material/arrow-right-circle-outline", "circle-arrow-right"],
  ["fontawesome-solid-paper-plane", "send"],
  ["fa-solid fa-gear", "settings"],
  ["simple-github", "github"],
  ["open-book", "book-open"],
  ["BookOpenIcon", "book-open"],
])("the icon %s is Lucide's %s", (name, lucide) => {
  expect(findIcon(name)).toBeString();
  expect(findIcon(name)).toBe(findIcon(`lucide-${lucide}`));
});

test("every alias leads to an icon", () => {
  expect([...ICON_ALIASES].filter(([name, icon]) => !findIcon(name) || !findIcon(`lucide-${icon}`))).toEqual(
    [],
  );
});

test("an icon may be a name, an emoji or an image, and an unknown one is only noted", () => {
  const card = (icon: string) => draw({ type: "component", name: "card", props: { icon }, children: [] });
  expect(card("rocket").output).toContain("<svg");
  expect(card("🚀").output).toContain(">🚀</span>");
  expect(card("logo.svg").output).toContain('<img src="logo.svg" alt=""');
  expect(card("constructor").output).not.toContain("mq-icon");
  expect(card("constructor").diagnostics).toMatchObject([{ id: "icon-unknown", severity: "info" }]);
});

test.each(["\\mbox{if $x$}", "\\eqalign{a&=b\\cr c&=d}", "\\pmatrix{a&b}", "\\cases{a&b}"])(
  "MathJax's %s is drawn",
  (value) => {
    const { output, diagnostics } = draw({ type: "math", value });
    expect(diagnostics).toEqual([]);
    expect(output).toContain("<math");
  },
);
