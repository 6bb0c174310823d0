import { expect, test } from "bun:test";
import { assignHeadingIds, createMarquetry, meaningOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { mdbookAnchors } from "../../source-mdbook/src/anchors.ts";

const mq = createMarquetry([preset()]);
const html = (page) => mq.render(page, "html").output;
const convert = (page, dialect) => mq.parse(mq.render(page, "markdown", { dialect }).output, { dialect });

test("terms and footnotes have mdBook's ids, and a footnote keeps its numbered one", () => {
  const page = mq.parse("# Term\n\nTerm\n: a[^My note]\n\n## Term\n\n[^My note]: b\n", {
    dialect: "mdbook",
    transforms: false,
  });
  assignHeadingIds(page.tree, mdbookAnchors());
  const ids = [...html(page).matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
  expect(ids).toEqual([
    "term",
    "term-1",
    "fr-My note-1",
    "mq:fnref-1",
    "term-2",
    "footnote-My note",
    "mq:fn-1",
  ]);
});

test.each([
  ["mkdocs", "!!! hint\n    a", "Hint"],
  ["obsidian", "> [!faq]\n> a", "Faq"],
  ["docusaurus", ":::caution\na\n:::", "Caution"],
  ["starlight", ":::caution\na\n:::", "Caution"],
  ["marquetry", ":::hint\na\n:::", "Tip"],
])("in %s, a callout has the label that the tool gives it", (dialect, text, label) => {
  expect(html(mq.parse(text, { dialect }))).toContain(`<span>${label}</span>`);
});

test("a table of contents lists its slice", () => {
  const page = mq.parse("# T\n\n## A\n\n<TOCInline toc={toc.slice(1, -1)} />\n\n## B\n\n## C\n", {
    dialect: "docusaurus",
  });
  expect([...html(page).matchAll(/<li><a [^>]*>(\w)/g)].map(([, text]) => text)).toEqual(["B"]);
});

test.each([
  ["mkdocs", "!!! caution\n    a\n\n* one\n  two\n  {#x}\n\n| a | b |\n| - | -- --|\n"],
  ["mdbook", "- > [!TIP]\n  > a[^my note]\n\n[^my note]: b\n"],
  ["docusaurus", "```sh npm2yarn\nnpm i a\n```\n\n```js tab\na\n```\n\n```ts tab\nb\n```\n"],
  ["docusaurus", "<TOCInline toc={toc.slice(1)} minHeadingLevel={3} />\n"],
])("a page from %s survives the way to our notation and back: %j", (dialect, text) => {
  const page = mq.parse(text, { dialect });
  const native = convert(page, "marquetry");
  const shown = ({ tree }) => meaningOf(tree).children.filter(({ type }) => type !== "html");
  expect(shown(native)).toEqual(shown(page));
  expect(shown(convert(native, dialect))).toEqual(shown(page));
});
