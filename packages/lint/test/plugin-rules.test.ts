import { expect, test } from "bun:test";
import { createMarquetry } from "@marquetry/core";
import { lint } from "../src/index.ts";

const rule = {
  id: "image-alt-missing",
  description: "Mine",
  severity: "info",
  check: (_document, { report }) => report({ at: 1, end: 3, message: "Mine.", hint: "" }),
};

function findings(overrides) {
  const mq = createMarquetry([{ name: "mine", rules: [rule], overrides }]);
  return lint(mq, mq.parse("![](a.png)", { inlinePositions: true }));
}

test("a rule does not replace a built-in one without `overrides`", () => {
  expect(findings([]).map(({ id, endColumn }) => [id, endColumn])).toEqual([
    ["image-alt-missing", 11],
    ["plugin-clash", undefined],
    ["image-alt-missing", 4],
  ]);
});

test("with `overrides` it does", () => {
  expect(findings(["rule:image-alt-missing"])).toMatchObject([{ message: "Mine.", column: 2, endColumn: 4 }]);
});
