import { expect, test } from "bun:test";
import { mq, outline, places } from "./toy-syntax.ts";

const parse = (files, options) =>
  mq.parse(files["d/a.md"], { file: "d/a.md", readFile: (path) => files[path], ...options });

test("included content shares definitions, and is positioned in its own file", () => {
  const document = parse({ "d/a.md": "%include ../b.md\n\n[x]: /x", "b.md": "---\nk: v\n---\n[x]\n%" });
  expect(outline(document.tree)).toBe('include(paragraph(link("x"))) definition()');
  expect(document.diagnostics).toMatchObject([{ id: "closer-stray", file: "b.md", line: 5 }]);
  expect(document.includes).toEqual(["b.md"]);
});

test.each([
  ["<!-- ANCHOR: part -->\nyes\n<!-- ANCHOR_END: part -->\nno", 'include(paragraph("yes"))'],
  ["no\n# Part\nyes\n# Other", 'include(heading("Part") paragraph("yes"))'],
])("a region is taken from %j", (text, tree) => {
  expect(outline(parse({ "d/a.md": "%include b.md#part", "d/b.md": text }).tree)).toBe(tree);
});

test("a missing file is an error at the include", () => {
  expect(places(parse({ "d/a.md": "a\n\n%include no.md" }))).toEqual(["include-missing 3:1"]);
});

test("a cycle is named", () => {
  const [cycle] = parse({ "d/a.md": "%include b.md", "d/b.md": "%include a.md" }).diagnostics;
  expect(cycle.message).toContain("d/a.md → d/b.md → d/a.md");
});

test("a bomb is refused", () => {
  const files = { "d/a.md": "%include 0.md", "d/12.md": "x" };
  for (let level = 0; level < 12; level++) files[`d/${level}.md`] = `%include ${level + 1}.md\n`.repeat(10);
  expect(parse(files).diagnostics.map(({ id }) => id)).toEqual(["limit-page-size"]);
});

test("safe mode reads no file", () => {
  const document = parse({ "d/a.md": "%include b.md", "d/b.md": "secret" }, { safe: true });
  expect(outline(document.tree)).toBe("include()");
  expect(places(document)).toEqual(["include-off 1:1"]);
});
