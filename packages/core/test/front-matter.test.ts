import { expect, test } from "bun:test";
import { decode, readToml } from "../src/kit.ts";
import { mq, outline, places } from "./toy-syntax.ts";

test.each([
  ["plain YAML", "---\ntitle: Kiln\n---", { title: "Kiln" }],
  [
    "typed YAML",
    "---\norder: 2\ndraft: true\ntags: [a, b]\n---",
    { order: 2, draft: true, tags: ["a", "b"] },
  ],
  ["a mark, blank lines and a capital", "\uFEFF\n\n--- \nTitle: Kiln\n---", { title: "Kiln" }],
  ["TOML", '+++\ntitle = "Kiln"\ntags = ["a"]\n+++', { title: "Kiln", tags: ["a"] }],
  [
    "unquoted TOML",
    "+++\ntitle = Old\ntitle = My Kiln # hot\nsummary = TRUE\nwidth =\n+++",
    { title: "My Kiln", summary: true },
  ],
])("front matter: %s", (_name, front, data) => {
  const document = mq.parse(`${front}\nText.`);
  expect(document.frontmatter).toEqual(data);
  expect(outline(document.tree)).toBe('paragraph("Text.")');
  expect(document.diagnostics).toEqual([]);
});

test("an unquoted colon is read as text, with a hint", () => {
  const document = mq.parse("---\ntitle: Step 2: Glue\norder: 1\n---\nText.");
  expect(document.frontmatter).toEqual({ title: "Step 2: Glue", order: 1 });
  expect(document.diagnostics).toMatchObject([{ line: 2, hint: 'Put it in quotes: title: "Step 2: Glue"' }]);
});

test("prose between two rules is not front matter", () => {
  expect(outline(mq.parse("---\n\nSome prose.\n\n---").tree)).toBe(
    'thematicBreak() paragraph("Some prose.") thematicBreak()',
  );
});

test("an alias bomb is refused", () => {
  const rows = ["a0: &a0 [x]"];
  for (let level = 1; level < 12; level++)
    rows.push(`a${level}: &a${level} [${Array(9).fill(`*a${level - 1}`)}]`);
  expect(mq.parse(`---\n${rows.join("\n")}\n---`).diagnostics.at(-1).id).toBe("frontmatter-invalid");
});

test("front matter may name the dialect", () => {
  expect(mq.parse("---\ndialect: gfm\n---\n%note").dialect).toBe("gfm");
  expect(places(mq.parse("---\ndialect: gmf\n---"))).toEqual(["dialect-unknown 2:1"]);
});

test("a broken TOML line is an error at that line, and the rest is read", () => {
  const { data, lines, diagnostics } = readToml('title = "A\n[nav]\ndepth = 2', "site.toml");
  expect(diagnostics).toMatchObject([{ id: "toml-invalid", file: "site.toml", line: 1 }]);
  expect(data).toEqual({ nav: { depth: 2 } });
  expect(lines["nav.depth"]).toBe(3);
});

test.each([
  ["UTF-8 with a mark", Buffer.from("\uFEFFcafé €"), []],
  ["UTF-16LE", Buffer.from("\uFEFFcafé €", "utf16le"), []],
  ["UTF-16BE", Buffer.from("\uFEFFcafé €", "utf16le").swap16(), []],
  ["UTF-16 without a mark", Buffer.from("café €", "utf16le"), ["info"]],
  ["Windows-1252", Buffer.from("caf\xe9 \x80", "latin1"), ["info"]],
])("decoding %s", (_name, bytes, severities) => {
  const { text, diagnostics } = decode(bytes);
  expect(text).toBe("café €");
  expect(diagnostics.map(({ severity }) => severity)).toEqual(severities);
});

test("a binary file is an error", () => {
  expect(places(mq.parse(Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0", "latin1")))).toEqual([
    "file-undecodable 1:1",
  ]);
});
