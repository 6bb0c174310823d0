import { expect, test } from "bun:test";
import { meaningOf } from "@marquetry/core";
import * as fc from "fast-check";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { convert, missingFrom, mq, TARGETS } from "./conversion.ts";
import { documents } from "./trees.ts";

allowLongRuns();

const check = (numRuns, property) => fc.assert(fc.property(documents, property), propertyRuns(numRuns, 5));

test("any tree written as marquetry reads back the same, with no warning", async () => {
  await check(300, (document) => {
    const { output, diagnostics } = mq.render(document, "markdown");
    expect(meaningOf(mq.parse(output, { dialect: "marquetry" }).tree), output).toEqual(document.tree);
    expect(diagnostics).toEqual([]);
    expect(convert(output, "marquetry", "marquetry").output).toBe(output);
  });
});

test.each(TARGETS)("any page converted to %s keeps its words and its code", async (dialect) => {
  await check(30, (generated) => {
    const document = mq.parse(mq.render(generated, "markdown").output, {
      dialect: "marquetry",
      inlinePositions: true,
    });
    const { output, diagnostics } = mq.render(document, "markdown", { dialect });
    expect(missingFrom(mq.parse(output, { dialect }), document, diagnostics), output).toEqual([]);
  });
});

test.each([
  { type: "image", url: "a.png", title: null, alt: "\\:tada:" },
  { type: "link", url: "a.md", title: null, children: [{ type: "text", value: "\\] a" }] },
])("a backslash in the text of $type does not pass for an escape", (node) => {
  const tree = { type: "root", children: [{ type: "paragraph", children: [node] }] };
  const { output } = mq.render({ tree, frontmatter: {}, diagnostics: [] }, "markdown");
  expect(meaningOf(mq.parse(output, { dialect: "marquetry" }).tree)).toEqual(tree);
});

test.each([":sub[\\`]\\`\n", "\\[code] a\n\n```\n[/code]\n```\n"])(
  "%j written for auto reads back the same",
  (page) => {
    const tree = meaningOf(mq.parse(page, { dialect: "marquetry" }).tree);
    const { output } = mq.render({ tree, frontmatter: {}, diagnostics: [] }, "markdown", { dialect: "auto" });
    expect(meaningOf(mq.parse(output, { dialect: "auto" }).tree)).toEqual(tree);
  },
);
