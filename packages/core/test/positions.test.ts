import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { meaningOf, walk } from "../src/index.ts";
import { mq } from "./toy-syntax.ts";

allowLongRuns();

function sourcesOf(text, type) {
  const found = [];
  walk(mq.parse(text, { inlinePositions: true }).tree, (node) => {
    if (node.type === type) found.push(text.slice(node.position.start.offset, node.position.end.offset));
  });
  return found;
}

test.each(["\n", "\r\n", "\r"])("positions point into the original text, with line end %j", (end) => {
  const text =
    "\uFEFF---\na: b\n---\n> 1. %note *T*\n>    x **y**\n>    [l](u) `c`\n>    %\n\n|a|\n|-|\n|\\| ![i](p)|".replaceAll(
      "\n",
      end,
    );
  expect(sourcesOf(text, "title")).toEqual(["*T*"]);
  expect(sourcesOf(text, "emphasis")).toEqual(["*T*"]);
  expect(sourcesOf(text, "strong")).toEqual(["**y**"]);
  expect(sourcesOf(text, "link")).toEqual(["[l](u)"]);
  expect(sourcesOf(text, "inlineCode")).toEqual(["`c`"]);
  expect(sourcesOf(text, "image")).toEqual(["![i](p)"]);
});

test("a component knows its markers", () => {
  const { open, close } =
    mq.parse("- %note T\n  a\n  %").tree.children[0].children[0].children[0].data.markers;
  expect([open.start, open.end, close.start]).toEqual([
    { line: 1, column: 3, offset: 2 },
    { line: 1, column: 10, offset: 9 },
    { line: 3, column: 3, offset: 16 },
  ]);
});

const fragment = fc.constantFrom(
  ..."%note t|%|%raw|%end|%indented|%section|%steps|%tabs|> |- |1. |    |\t|```|# |a|*|**|~|[|](u)|<div>|[^n]: |[^n]|[r]: u|---|www.a.b".split(
    "|",
  ),
  ...["\n", "\n", "\n", "\n\n", "|", "|-|"],
);
const page = fc.array(fragment, { maxLength: 40, size: "max" }).map((parts) => parts.join(""));

test("every node of any page lies inside its parent", async () => {
  const property = fc.property(page, (text) => {
    walk(mq.parse(text, { inlinePositions: true }).tree, (node, parent) => {
      if (!parent || (!node.position && parent.type === "title")) return;
      expect(node.position.start.offset).toBeGreaterThanOrEqual(parent.position.start.offset);
      expect(node.position.end.offset).toBeLessThanOrEqual(parent.position.end.offset);
    });
  });
  await fc.assert(property, propertyRuns(3000, 1));
});

test("any page survives a trip through JSON, and CRLF", async () => {
  const property = fc.property(page, (text) => {
    const document = mq.parse(text);
    const json = mq.render(document, "json").output;
    expect(meaningOf(mq.parse(json, { dialect: "json" }).tree)).toEqual(meaningOf(document.tree));
    expect(meaningOf(mq.parse(text.replaceAll("\n", "\r\n")).tree)).toEqual(meaningOf(document.tree));
  });
  await fc.assert(property, propertyRuns(1000, 2));
});
