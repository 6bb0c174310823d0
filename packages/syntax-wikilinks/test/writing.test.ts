import { expect, test } from "bun:test";
import { createMarquetry, meaningOf } from "@marquetry/core";
import { preset } from "@marquetry/preset";

const mq = createMarquetry([preset()]);
const readFile = () => "# Part\n\nText\n";
const read = (text, dialect = "obsidian", options = {}) =>
  mq.parse(text, { dialect, file: "a.md", readFile, inlinePositions: true, transforms: false, ...options });
const write = (document, dialect) => mq.render(document, "markdown", { dialect, readFile }).output;

test.each([
  "[[My note#Part|the *label*]] [[Oven]] [[#^b1]] #pets/cats\n",
  "| Page |\n| --- |\n| [[Oven\\|the oven]] |\n",
  "![[Note#Part]]\n",
  "![A cat|20x10](cat.png)\n",
  "Text ^one\n\n- item ^two\n\n> quote\n\n^three\n",
])("%j comes back from marquetry as it was", (text) => {
  const own = read(write(read(text), "marquetry"), "marquetry");
  expect(meaningOf(own.tree)).toEqual(meaningOf(read(text).tree));
  expect(write(own, "obsidian")).toBe(text);
});

test("other dialects get plain links, to where the note was found", () => {
  const page = read("[[my note#Big Part|it]]\n", "obsidian", { pathOfName: () => "../b/My note.md" });
  expect(write(page, "github")).toBe("[it](../b/My%20note.md#big-part)\n");
});

test("comments and inline footnotes are kept for other dialects", () => {
  expect(write(read("a %%b%% c^[d]\n"), "github")).toBe("a <!--- b --> c[^note-1]\n\n[^note-1]: d\n");
});

test("without a site, a wikilink leads to a file beside the page", () => {
  expect(mq.render(read("[[Oven#Hot air]]"), "html").output).toContain(
    'href="Oven.md#hot-air">Oven &gt; Hot air</a>',
  );
});
