import { describe, expect, test } from "bun:test";
import { meaningOf } from "@marquetry/core";
import { mq } from "./properties/pages.ts";

const PLACES = [
  ":button[§]{href=/go}",
  ":badge[§]",
  ":kbd[§]",
  ":::details[§]\nb\n:::",
  "::::tabs\n:::tab[§]\nb\n:::\n::::",
];
const LABELS = ["安装http\\://a.b", "\\*a\\* \\&amp;", 'a\\\\" b\\\\', "\\<b> \\`c\\`", "a\\]b"];

const convert = (page, dialect) =>
  mq.render(mq.parse(page, { dialect: "marquetry" }), "markdown", { dialect });
const meaning = (page, dialect) => meaningOf(mq.parse(page, { dialect }).tree);

describe.each(["juicer", "auto"])("converted to %s", (dialect) => {
  test.each(PLACES)("the signs in the label of %j stay text", (place) => {
    for (const label of LABELS) {
      const page = place.replace("§", label);
      const { output, diagnostics } = convert(page, dialect);
      expect(meaning(output, dialect), output).toEqual(meaning(page, "marquetry"));
      expect(diagnostics).toEqual([]);
    }
  });
});

test("a label for Juicer has entities, and only for signs that would be markup", () => {
  const { output } = convert(":::details[Q & A: \\*why*?]\nb\n:::\n", "juicer");
  expect(output).toStartWith('[= collapse "Q & A: &#42;why&#42;?" =]');
});

test.each([
  ["juicer", '[= button "See http://a.b" href="/go" /=]'],
  ["marquetry", ":button[See http://a.b]{href=/go}"],
])("in %s, an address in a button's label is no link inside the link", (dialect, page) => {
  const { output } = mq.render(mq.parse(page, { dialect }), "html");
  expect(output).toContain('href="/go">See http://a.b</a>');
});

test("in marque, a backslash in a badge's label is text", () => {
  expect(mq.render(mq.parse(":badge[\\*a]", { dialect: "marque" }), "html").output).toContain(">\\*a<");
});
