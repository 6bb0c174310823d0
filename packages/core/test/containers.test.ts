import { expect, test } from "bun:test";
import { mq, outline, places } from "./toy-syntax.ts";

const cases = [
  ["a fence protects a closer", "%note\n~~~\n%\n~~~\n%\nb", 'callout(code:"%") paragraph("b")', []],
  ["equal markers nest", "%note\n%tip\na\n%\nb\n%", 'callout(callout(paragraph("a")) paragraph("b"))', []],
  [
    "a container sits in a list item",
    "- %note\n  a\n  %\n- b",
    'list(listItem(callout(paragraph("a"))) listItem(paragraph("b")))',
    [],
  ],
  [
    "a closer ends a list inside",
    "%note\n- a\n  %\nb",
    'callout(list(listItem(paragraph("a")))) paragraph("b")',
    [],
  ],
  [
    "a closer may be outdented from its list item",
    "- %note\n  a\n%",
    'list(listItem(callout(paragraph("a"))))',
    [],
  ],
  [
    "a closer ends a quote inside",
    "%note\n> a\n%\nb",
    'callout(blockquote(paragraph("a"))) paragraph("b")',
    [],
  ],
  ["a closer ends raw HTML inside", "%note\n<div>\n%\nb", 'callout(html:"<div>") paragraph("b")', []],
  ["a quoted closer closes nothing outside", "%note\n> %\n%", "callout(blockquote())", ["closer-stray 2:3"]],
  [
    "a missing closer keeps the text",
    "> %note\n> a\n\nb",
    'blockquote(callout(paragraph("a"))) paragraph("b")',
    ["container-unclosed 1:3"],
  ],
  [
    "a raw body keeps its indentation",
    "> %raw\n>   a\n>\n> *b*\n> %end",
    'blockquote(code:"  a\\n\\n*b*")',
    [],
  ],
  [
    "an indented body ends at an outdent",
    "%indented\n    a\nb",
    'container(paragraph("a")) paragraph("b")',
    [],
  ],
  [
    "a section ends at the next",
    "%section\na\n%section\nb",
    'container(paragraph("a")) container(paragraph("b"))',
    [],
  ],
  ["definitions are page-wide", "%note [a]\n%\n\n[a]: /x", 'callout(title(link("a"))) definition()', []],
  ["a stray tab gets a group", "%tab A\n%", 'tabs(tab(title("A")))', ["child-outside-group 1:1"]],
  ["list items become steps", "%steps\n1. A\n   b\n%", 'steps(step(title("A") paragraph("b")))', []],
  [
    "an unknown component keeps its content",
    "%crad\na\n%",
    'crad(paragraph("a"))',
    ["component-unknown 1:1"],
  ],
  ["a rule that throws leaves text", "%throw", 'paragraph("%throw")', ["plugin-failed 1:1"]],
  [
    "excess table cells are reported",
    "|a|\n|-|\n|b|c|",
    'table(tableRow(tableCell("a")) tableRow(tableCell("b")))',
    ["table-cell-excess 3:4"],
  ],
];

test.each(cases)("%s", (_name, text, tree, diagnostics) => {
  const document = mq.parse(text);
  expect(outline(document.tree)).toBe(tree);
  expect(places(document)).toEqual(diagnostics);
});

test("an unknown component names the nearest known one", () => {
  expect(mq.parse("%crad\n%").diagnostics[0].hint).toContain('"card"');
});

test.each([["%note\n"], ["> "], ["- "], ["*a "]])(
  "nesting %j past the limit is one error, and keeps the text",
  (opener) => {
    const closers = opener === "*a " ? " a*".repeat(5000) : "";
    const document = mq.parse(`${opener.repeat(5000)}needle${closers}`);
    expect(document.diagnostics.filter(({ id }) => id === "limit-nesting")).toHaveLength(1);
    expect(outline(document.tree)).toContain("needle");
  },
);

test("a page past the size limit is refused", () => {
  expect(places(mq.parse("é".repeat(9 * 2 ** 20)))).toEqual(["limit-page-size 1:1"]);
});
