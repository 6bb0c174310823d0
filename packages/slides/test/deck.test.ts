import { expect, test } from "bun:test";
import { createMarquetry, type Document, textOf } from "@marquetry/core";
import { preset } from "../../preset/src/index.ts";
import { parseDeck, slideDocument } from "../src/index.ts";

const mq = createMarquetry([preset()]);
const words = ({ tree }: Document): string => textOf(tree).replace(/\s/g, "");

function slidesOf(text: string, dialect?: string): string[] {
  const deck = parseDeck(mq, text, { dialect });
  return deck.slides.map((_, index) => words(slideDocument(deck, index)));
}

function stepsOf(text: string): string[] {
  const deck = parseDeck(mq, text);
  return Array.from({ length: deck.slides[0].steps }, (_, step) => words(slideDocument(deck, 0, step)));
}

test.each([...mq.registry.dialects.keys()].filter((name) => name !== "json"))(
  "--- splits in %s",
  (dialect) => {
    expect(slidesOf("a\n---\nb\n\n***\n\nc\n\n---  \n\n```\n---\n```\n", dialect)).toEqual([
      "a",
      "bc",
      "---",
    ]);
  },
);

test.each([
  ["other rules", "a\n\n___\n\n----\n\n- - -\n\nb", ["ab"]],
  ["blank slides", "a\n---\n---\n<!-- later -->\n---\nb\n---\n", ["a", "b"]],
  ["Windows line ends", "a\r\n---\r\nb", ["a", "b"]],
  ["a list and a table", "- a\n---\n| b |\n|---|\n---\nc", ["a", "b", "c"]],
  ["raw HTML", "<div>\n</div>\n---\n\nb", ["", "b"]],
  ["quotes", "> a\n> ---\n\n> [!NOTE]\n> b\n> ---\n> c", ["abc"]],
  ["notes", "a\n::: notes\nx\n---\ny\n:::\nb", ["ab"]],
  ["a component", ":::tip[T]\na\n---\nb\n:::", ["Ta", "Tb"]],
  ["footnotes", "a[^1]\n---\nb\n---\n[^1]: x[^2]\n[^2]: y", ["axy", "b"]],
])("splitting, with %s", (_name, text, slides) => {
  expect(slidesOf(text)).toEqual(slides);
});

test("a slide's notes are joined, however deep, and :::note is not one of them", () => {
  const deck = parseDeck(mq, ":::NOTES\nx\n:::\n\n:::note\na\n:::\n\n- b\n  :::notes\n  y\n  :::");
  expect([words(slideDocument(deck, 0)), deck.slides[0].notes.map(textOf)]).toEqual(["ab", ["x", "y"]]);
});

test.each([
  ["between blocks", "a\n\n<!-- stop -->\n\nb\n<!--STOP-->\nc", ["a", "ab", "abc"]],
  ["in a line", "- a <!-- stop -->\n- b <!-- stop --> c", ["a", "ab", "abc"]],
  ["in a component", ":::tip\na\n<!-- stop -->\nb\n:::\nc", ["a", "abc"]],
  ["that hold nothing back", "a\n<!-- stop -->\n<!-- stop -->\nb\n<!-- stop -->", ["a", "ab"]],
  ["in code", "`<!-- stop -->` a", ["<!--stop-->a"]],
])("stops %s", (_name, text, steps) => {
  expect(stepsOf(text)).toEqual(steps);
});

test("a list with stops between its items stays one list", () => {
  const { tree } = slideDocument(parseDeck(mq, "1. a\n<!-- stop -->\n1. b"), 0);
  expect(tree.children).toMatchObject([{ type: "list", children: [{}, {}] }]);
});
