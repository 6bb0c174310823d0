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

const words = (value) => ({ type: "text", value });
const small = (name, props = {}) => ({ type: "inlineComponent", name, props, children: [words("b")] });
const MARKUP = [
  ...[small("badge", { variant: "ok" }), small("kbd"), small("button", { href: "/b" }), small("mark")],
  ...[small("sub"), { type: "inlineMath", value: "b" }, { type: "inlineCode", value: "b" }],
];

test.each(TARGETS)("markup that touches a word, a sign or its like reads back in %s", (dialect) => {
  for (const markup of MARKUP) {
    for (const neighbour of [...["a", "a-", "a\\", "a$"].map(words), markup]) {
      const children = [neighbour, markup, words("c")];
      const tree = { type: "root", children: [{ type: "paragraph", children }] };
      const { output, diagnostics } = mq.render({ tree, frontmatter: {}, diagnostics: [] }, "markdown", {
        dialect,
      });
      const messages = diagnostics.map(({ message }) => message).join();
      expect(messages, output).not.toMatch(/formatting of this text|not read back/);
    }
  }
});

test("a badge straight after a word is still a badge in marque", () => {
  const page = 'New<Badge text="a &amp;amp; b" />\n';
  const { output, diagnostics } = convert(page, "auto", "marque");
  expect(meaningOf(mq.parse(output, { dialect: "marque" }).tree)).toEqual(meaningOf(mq.parse(page).tree));
  expect(diagnostics).toEqual([]);
});

test("markers that would run together are parted, with a warning", () => {
  const { output, diagnostics } = convert("*:badge[a]:badge[b]*\n", "marquetry", "gfm");
  expect(output).toBe("*`a` `b`*\n");
  expect(diagnostics.map(({ message }) => message).join()).toContain("a space is put between them");
});

test.each(["docusaurus", "starlight", "mintlify"])("signs in a tab's label stay text in %s", (dialect) => {
  const page = "::::tabs\n:::tab[\\*a\\* http\\://a.b \\&amp;]\nb\n:::\n::::\n";
  const { output } = convert(page, "marquetry", dialect);
  const tabsIn = ({ tree }) => meaningOf(tree.children.at(-1));
  expect(tabsIn(mq.parse(output, { dialect })), output).toEqual(tabsIn(mq.parse(page)));
});

test("signs in a link card's description stay text in starlight", () => {
  const page = ":::card[A]{href=/a}\n\\*a\\* \\&amp;\n:::\n";
  const { output } = convert(page, "marquetry", "starlight");
  const cardIn = ({ tree }) => meaningOf(tree.children.at(-1));
  expect(output).toContain("<LinkCard");
  expect(cardIn(mq.parse(output, { dialect: "starlight" }))).toEqual(cardIn(mq.parse(page)));
});
