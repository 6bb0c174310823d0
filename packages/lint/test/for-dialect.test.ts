import { expect, test } from "bun:test";
import { findings, found, mq } from "./checking.ts";

test("an alert in a list item gives one warning for GitHub, and none otherwise", () => {
  const source = "1. Stop the pump.\n\n   > [!WARNING]\n   > Hot pipe.\n\n2. Drain it.\n";
  const hint = expect.stringContaining("marquetry convert --to github");
  expect(findings(source, "auto", { for: "github" })).toMatchObject([{ severity: "warning", line: 3, hint }]);
  expect(found(source, "github", { for: "github" })).toEqual(["3 alert-nested"]);
  expect(found(source)).toEqual([]);
});

test("colons in a code fence are no fault, and their container is one place", () => {
  const source = ":::warning\n```text\n:::\n```\ninside\n:::\n\noutside\n";
  expect(found(source, "auto", { for: "marquetry" })).toEqual([]);
  expect(found(source, "auto", { for: "github" })).toEqual(["1 target-mismatch"]);
});

test("an alert whose body starts in bold has no title, and works on GitHub", () => {
  const source = "> [!CAUTION]\n> **Never** share it.\n";
  expect(found(source, "github", { for: "github" })).toEqual([]);
  expect(found(source, "auto", { for: "github" })).toEqual([]);
});

test.each([
  ["github", '<Tabs>\n<Tab label="A">\na\n</Tab>\n<Tab label="B">\nb\n</Tab>\n</Tabs>', [1]],
  ["github", '# A {#b}\n\n```js title="a.js"\nx\n```\n\nPress :kbd[A].', [1, 3, 7]],
  ["github", "+++\ntitle = 'A'\n+++\nText.", [1]],
  ["commonmark", "| a |\n|---|\n| b |\n\n- [x] done\n\n~~gone~~", [1, 5, 7]],
  ["sourcey", ":::note\na\n:::\n\n:::danger\nb\n:::\n\n> [!NOTE]\n> c", [5, 9]],
  ["marque", "One\ntwo\nthree.", [1]],
])("for %s, %j has one finding a place", (target, source, lines) => {
  expect(found(source, "auto", { for: target })).toEqual(lines.map((line) => `${line} target-mismatch`));
});

test("prose that the target takes for notation is found", () => {
  expect(found("Text.\n\n:::note\na\n:::\n", "github", { for: "sourcey" })).toEqual(["3 target-mismatch"]);
});

test("ProjectPublic's refusals are named, and a converted guide has none", () => {
  const head = "---\ntitle: A\nsummary: B\ntags: c\ndifficulty: beginner\n---\n\n";
  const page = `${head}:::step[Open]\nText.\n:::\n`;
  expect(found(page, "auto", { for: "projectpublic" })).toContain("8 target-refusal");
  const { output } = mq.render(mq.parse(page, { inlinePositions: true }), "markdown", {
    dialect: "projectpublic",
  });
  expect(found(output, "projectpublic", { for: "projectpublic" })).toEqual([]);
});
