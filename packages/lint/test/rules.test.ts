import { expect, test } from "bun:test";
import { createMarquetry, type LintRule, meaningOf } from "@marquetry/core";
import * as fc from "fast-check";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { applyFixes, applySwitches, lint, lintRules } from "../src/index.ts";
import { fixAll, found, mq } from "./checking.ts";

allowLongRuns();

test.each([
  ["github", "> [NOTE]\n> a", "1 alert-marker-malformed"],
  ["github", "> [!DANGER]\n> a", "1 alert-marker-malformed"],
  ["auto", "> [!NOTE] [!TIP]\n> a", "1 alert-marker-doubled"],
  ["github", "> [!NOTE][!TIP]\n> a", "1 alert-marker-doubled"],
  ["github", "> [!NOTE]\n> a\n>\n> [!TIP]\n> b", "4 alert-marker-misplaced"],
  ["auto", "[!NOTE]\na", "1 alert-marker-misplaced"],
  ["github", "> [!NOTE] Title\n> a", "1 alert-title"],
  ["github", "- a\n\n  > [!NOTE]\n  > b", "3 alert-nested"],
  ["github", "<details>\n\n> [!NOTE]\n> b\n\n</details>", "3 alert-nested"],
  ["github", "> [!NOTE]\n\na", "1 alert-empty"],
  ["auto", "> [!NOTE]\n\na", "1 alert-empty"],
  ["github", "> [!NOTE]\n> ```\ncode\n```", "2 alert-fence-unquoted"],
  ["auto", "> [!WARNING]\n> :warning: Hot.", "2 alert-emoji"],
  ["auto", "> [!NOTE]\n> a\n\n".repeat(5), "1 alert-wall"],
  ["auto", "> [!NOTE]\n> a\n\nSee the blue box.", "4 alert-colour-reference"],
  ["auto", "![](a.png)", "1 image-alt-missing"],
  ["auto", '<p>\n<img src="a.png">\n</p>', "2 image-alt-missing"],
])("in %s, %j gives %s", (dialect, source, finding) => {
  expect(found(source, dialect)).toEqual([finding]);
});

test.each([
  ["obsidian", "> [!tip]- Title\n>a\n> > [!note] Only a title"],
  ["auto", "- a\n\n  > [!NOTE] Title\n  > b"],
  ["gfm", "> [!NOTE] Title"],
  ["github", "```\n> [NOTE]\n```\n\n`a\n[!NOTE]\nb`\n\n> Note\n\n> [note]\n\n[note]: /a"],
  ["github", "> [!NOTE]\n> Type `⚠`.\n> ```\n>    a\n> ```\nText."],
  ["github", "> [!NOTE]\n>\n> 2. Second."],
  ["auto", 'Click the red box. [![](a.png) Home](/) <img alt="" src="a.png"> <!-- <img src="a"> -->'],
])("in %s, %j is no fault", (dialect, source) => {
  expect(found(source, dialect)).toEqual([]);
});

test("a special space after # is found and mended, where it cost a heading", () => {
  const page = "\uFEFF##\u00A0A\r\n\r\n> b\r\n> #\u3000C\r\n\r\n- ###\u00A0 D\r\n";
  expect(found(page)).toEqual(["1 heading-space", "4 heading-space", "6 heading-space"]);
  expect(fixAll(page)).toBe("\uFEFF## A\r\n\r\n> b\r\n> # C\r\n\r\n- ### D\r\n");
  expect(found("```\n##\u00A0A\n```\n\n\\##\u00A0B\n\n#\u00A01 in sales, a ##\u00A0b\n")).toEqual([]);
  expect(found("##\u00A0A\n", "mkdocs")).toEqual([]);
});

test("fixes keep the byte-order mark, line ends and nesting", () => {
  expect(fixAll("\uFEFF>[!note]\r\n>\r\n>a\r\nb\r\n")).toBe("\uFEFF> [!NOTE]\r\n> a\r\n> b\r\n");
  expect(fixAll("- > [!tip]\n  > a\nb\n")).toBe("- > [!TIP]\n  > a\n  > b\n");
  expect(fixAll("> ![Note]\n> a\n\n> [!TIP] [!TIP]\n> b\n")).toBe("> [!NOTE]\n> a\n\n> [!TIP]\n> b\n");
});

test("portability fixes never change what a page means", async () => {
  const prefix = fc.constantFrom(">", "> ", ">  ", ">     ", "", "  ", ">>");
  const text = fc.constantFrom("a", "- b", "", "```", "===", "2. c", "# d", "[!tip]");
  const line = fc.tuple(prefix, text).map((parts) => parts.join(""));
  const meaning = (source: string): unknown => meaningOf(mq.parse(source).tree);
  const property = fc.property(fc.array(line, { maxLength: 6 }), (lines) => {
    const source = `>[!note]\n${lines.join("\n")}\n`;
    expect(meaning(fixAll(source))).toEqual(meaning(source));
  });
  await fc.assert(property, propertyRuns(500, 5));
});

test("of two fixes that overlap, the second waits", () => {
  const finding = {
    id: "a",
    severity: "info",
    file: "a",
    line: 1,
    column: 1,
    message: "",
    hint: "",
  } as const;
  const fixes = [0, 1].map((start) => ({ ...finding, fix: [{ start, end: 2, text: "x\n" }] }));
  expect(applyFixes("abc\r\n", fixes)).toEqual({ text: "x\r\nc\r\n", fixed: 1 });
});

test("comments switch rules, unless they are in code", () => {
  const source = [
    "`<!-- marquetry-disable -->` ![](1.png)",
    "<Tab>\n```\n<!-- marquetry-disable -->\n```\n</Tab>",
    "![](2.png)",
    "<!-- marquetry-disable-next-line image-alt-missing -->",
    "![](3.png)\n![](4.png)",
    "{/* marquetry-disable alert-wall, image-alt-missing */}",
    "![](5.png)",
    "<!-- marquetry-enable -->",
    "![](6.png)",
  ].join("\n\n");
  expect(found(source, "github")).toEqual([1, 9, 14, 22].map((line) => `${line} image-alt-missing`));
});

test("the configuration drops or re-levels any diagnostic", () => {
  const { diagnostics, source } = mq.parse(":::note\na");
  const switched = (level: "off" | "error"): string[] =>
    applySwitches(diagnostics, { source, rules: { "container-unclosed": level } }).map(
      ({ severity }) => severity,
    );
  expect([switched("off"), switched("error")]).toEqual([[], ["error"]]);
});

test("a plugin's rule runs, clashes by name, and may fail without harm", () => {
  const rule: LintRule = {
    id: "alert-wall",
    description: "Stands in",
    severity: "info",
    check(_document, { report }) {
      report({ at: 3, message: "Here.", hint: "Look." });
      throw new Error("boom");
    },
  };
  expect(() => createMarquetry([lintRules(), { name: "mine", rules: [rule] }])).toThrow('"lint" and "mine"');
  const own = createMarquetry([lintRules(), { name: "mine", rules: [rule], overrides: ["rule:alert-wall"] }]);
  expect(lint(own, own.parse("a\nbc"))).toMatchObject([
    { id: "plugin-failed", severity: "error" },
    { id: "alert-wall", line: 2, column: 2 },
  ]);
});
