import { expect, test } from "bun:test";
import { mq } from "./conversion.ts";

const PADDING = "word ".repeat(20).trim();
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

/** Converts with the real reader, noting how much it is given at once. `spoil` changes what it is given. */
function convert(page, spoil = (text) => text) {
  const document = mq.parse(page, { inlinePositions: true, transforms: false });
  const before = JSON.stringify(document.tree);
  const problems = [];
  let longest = 0;
  const output = mq.registry.renderer("markdown").render(
    document,
    { dialect: "github" },
    {
      registry: mq.registry,
      report: ({ id }, node) => problems.push(`${node?.position?.start.line} ${id}`),
      parse(text, options) {
        longest = Math.max(longest, text.length);
        return mq.parse(spoil(text), options);
      },
    },
  );
  expect(JSON.stringify(document.tree) === before).toBe(true);
  return { output, problems, longest };
}

test.each([
  ["paragraphs and code", lines(3000, (index) => `${PADDING} *n${index}*\n\n~~~\na\n\nb${index}\n~~~\n\n`)],
  ["one tight list", lines(3001, (index) => `* ${PADDING} n${index}\n`)],
  [
    "one numbered list with a gap",
    lines(3002, (index) => `${index + 3}. ${PADDING}\n${index === 1000 ? "\n" : ""}`),
  ],
])("a long page of %s is kept, and is never read back whole", (_name, page) => {
  const { output, problems, longest } = convert(page);
  expect(output === page).toBe(true);
  expect(problems).toEqual([]);
  expect(longest).toBeLessThan(page.length / 2);
});

test("an item far down a long list is still converted", () => {
  const page = lines(2500, (index) => (index === 2200 ? "- :::tip\n  Hot.\n  :::\n" : "- Text\n"));
  expect(convert(page).output).not.toContain(":::");
});

test("a word that does not come through is named, however long the page", () => {
  const page = `${lines(2000, () => `${PADDING}\n\n`)}Unique\n`;
  const { problems } = convert(page, (text) => (text.length > 1000 ? text.replace("Unique", "") : text));
  expect(problems).toEqual(["4001 conversion-changed"]);
});
