import { expect, test } from "bun:test";
import * as fc from "fast-check";
import stringWidth from "string-width";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { mq, unstyled } from "./draw.ts";

allowLongRuns();

// The renderer writes none of these itself, so each one in the output came from the page.
const LETTERS = ["ж", "щ", "安", "装", "한", "ю\u0301", "🎉", "👩‍👩‍👧", "🇯🇵", "❤️"];
const CONTROLS = ["\x1b[2J", "\x1b]0;x\x07", "\x9b", "\r", "\b", "\u202e", "\u2066", "\x7f"];
const word = fc.array(fc.constantFrom(...LETTERS), { minLength: 1, maxLength: 6 }).map((all) => all.join(""));
const piece = fc.oneof(
  { weight: 8, arbitrary: word },
  word.map((text) => text.repeat(15)),
  fc.constantFrom(...CONTROLS, "\t", "\n"),
);
const prose = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(" "));
const some = (item, maxLength = 3) => fc.array(item, { minLength: 1, maxLength });
const node = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const named = (names, props = {}) => ({ name: fc.constantFrom(...names), props: fc.record(props) });
const url = prose.map((path) => `https://example.com/${path}`);

const words = some(node("text", { value: prose }), 1);
const inlines = some(
  fc.oneof(
    node("text", { value: prose }),
    node("inlineCode", { value: prose }),
    node("strong", { children: words }),
    node("break", {}),
    node("link", { url, title: prose, children: words }),
    node("image", { url, alt: prose }),
    node("inlineComponent", { ...named(["badge", "kbd", "mark", "sub", "odd"]), children: words }),
    node("inlineComponent", { ...named(["button"], { href: url }), children: words }),
  ),
);
const title = node("title", { children: inlines });
const BOXES = [...mq.registry.components.keys(), "odd"].filter((name) => name !== "abbreviation");
const cells = (count) =>
  fc.array(node("tableCell", { children: inlines }), { minLength: count, maxLength: count });
const table = fc.integer({ min: 1, max: 7 }).chain((count) =>
  node("table", {
    align: fc.constant(["right", "center"]),
    children: fc
      .tuple(cells(count), cells(count))
      .map((rows) => rows.map((children) => ({ type: "tableRow", children }))),
  }),
);
const leaf = fc.oneof(
  node("paragraph", { children: inlines }),
  node("heading", { depth: fc.integer({ min: 1, max: 6 }), children: inlines }),
  node("code", {
    lang: fc.constant("js"),
    value: prose,
    props: fc.record({ title: prose, lineNumbers: fc.boolean() }),
  }),
  node("html", { value: prose.map((text) => `<div>${text}&#27;&#x9b;</div>`) }),
  table,
);

/** Ways to put blocks inside another, applied one after the other to nest deeply. */
const wrapper = fc.oneof(
  fc.constant((children) => ({ type: "blockquote", children })),
  fc.boolean().map((ordered) => (children) => ({
    type: "list",
    ordered,
    start: 99,
    children: [{ type: "listItem", children }],
  })),
  fc
    .tuple(fc.constantFrom(...BOXES), title, fc.constantFrom("left", "center"))
    .map(([name, heading, align]) => (children) => ({
      type: "component",
      name,
      props: { align },
      children: [heading, ...children],
    })),
);
const block = fc
  .tuple(some(leaf), fc.array(wrapper, { maxLength: 14, size: "max" }))
  .map(([leaves, wrappers]) => wrappers.reduce((children, around) => [around(children)], leaves));

const countsIn = (text) => LETTERS.map((letter) => text.split(letter).length - 1);

test("no line is wider than the width, no text is lost and no control character passes", async () => {
  const page = some(block, 2).map((blocks) => ({ type: "root", children: blocks.flat() }));
  const colors = fc.constantFrom("none", "truecolor");
  const property = fc.property(
    page,
    fc.integer({ min: 20, max: 120 }),
    colors,
    fc.boolean(),
    (tree, width, colors, hyperlinks) => {
      const document = { tree, frontmatter: {}, diagnostics: [] };
      const { output, diagnostics } = mq.render(document, "terminal", {
        width,
        colors,
        hyperlinks,
        notes: true,
      });
      const shown = unstyled(output);
      expect(diagnostics).toEqual([]);
      expect(shown.split("\n").filter((line) => stringWidth(line) > width)).toEqual([]);
      expect(shown.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/u);

      // A link that can be clicked holds its address out of sight.
      const written = JSON.stringify(tree, (key, value) =>
        hyperlinks && ["url", "href"].includes(key) ? "" : value,
      );
      const counts = countsIn(shown);
      expect(LETTERS.filter((_, index) => counts[index] < countsIn(written)[index])).toEqual([]);
    },
  );
  await fc.assert(property, { ...propertyRuns(150, 20), endOnFailure: true });
});
