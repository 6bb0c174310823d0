import type { Notation } from "../notation.ts";

/** The dialect `mkdocs`, with the syntaxes that only a `mkdocs.yml` turns on. */
export const FULL_MKDOCS = "mkdocs-full";

export const MKDOCS: Notation[] = [
  {
    syntaxes: ["admonitions", "folds", "tabbed"],
    dialect: "mkdocs",
    openers: [['!!! note "', "a "], '=== "a\n'],
    closers: [['=== "a', '" ', "b"]],
    brackets: [['??? note "', "[a", '"']],
    attributes: [["!!! note ", "a№ "]],
    longLines: [
      ["!!! note", " ", 'a"'],
      ['=== "a"', " ", "b"],
    ],
    crowds: ["!!! note\n", '=== "a"\n\n    b\n\n'],
  },
  {
    syntaxes: ["slash-blocks", "toc-marker", "mkdocstrings"],
    dialect: "mkdocs",
    openers: ["/// note\n"],
    closers: ["///\n"],
    brackets: [["/// note\n    attrs: ", "{", "\n///"]],
    attributes: [
      ["/// note\n", "    a№: b\n", "///"],
      ["::: a.b\n", "    c№: d\n"],
    ],
    longLines: [
      ["/// note | a", " ", "b\n///"],
      ["::: a", " ", "b"],
    ],
    crowds: ["[TOC]\n\n"],
    pairs: [["", "[TOC]\n\n", "", "## a\n\n"]],
  },
  {
    syntaxes: ["snippets"],
    dialect: "mkdocs",
    openers: [["--8<--\n", "a\n"]],
    closers: ["--8<--\n"],
    brackets: [["--8<-- ", "[start:"]],
    attributes: [
      ['--8<-- "a:', "1:2,", '"'],
      ['--8<-- "a', ":1", '.md"'],
    ],
    longLines: [
      ['```\n--8<-- "a"\n', ";", "8<-\n```"],
      ["```\n", "-", "8<-\n```"],
    ],
    crowds: ['--8<-- "a"\n'],
  },
  {
    syntaxes: ["markdown-in-html"],
    dialect: "mkdocs",
    openers: ["<div markdown>\n"],
    closers: [["<div markdown>\n", "</p>\n"]],
    brackets: [["<div markdown>\n", "<"]],
    attributes: [["<div markdown ", 'a№="b" ', ">\nc\n</div>"]],
    longLines: [["<div markdown", " ", "a"]],
  },
  {
    syntaxes: ["abbreviations"],
    dialect: "mkdocs",
    openers: ["*[a\n"],
    closers: [["*[a", "]:"]],
    brackets: ["*["],
    attributes: [["*[A]: ", "b ", "\n\nA"]],
    longLines: [["*[A]: b", " ", "c\n\nA"]],
    crowds: ["*[a№]: b\n\na№\n\n"],
    pairs: [
      ["", "*[a№]: b\n", "\n", "a№x "],
      ["*[A]: ", "b ", "\n\n", "A "],
      ["*[", "a ", "b]: c\n\n", "a "],
    ],
  },
  {
    syntaxes: ["critic", "marks", "keys", "icon-codes", "button-links", "math"],
    dialect: "mkdocs",
    openers: ["{++", "{~~a~>", "==a ", "^a ", "~a ", "a{: ", ":material-a", "\\begin{a}\n\n"],
    closers: ["a++} ", "a== ", "\\)"],
    brackets: ["\\(", "\\[\n\n"],
    attributes: [
      [':material-a:{ style="color: a', " ", 'b" }'],
      ["[a](b){ .md-button ", ".c№ ", "}"],
    ],
    longLines: ["++a", ["++", "a+", "b++"]],
  },
  {
    syntaxes: ["superfences", "inline-highlight"],
    dialect: "mkdocs",
    openers: ["`#!a ", ["```py", ' title="a', "\n```"]],
    closers: [["```py\na # ", "1)", "\n```\n\n1. b"]],
    brackets: [["```py\na # ", "(", "\n```\n\n1. b"]],
    attributes: [['```py hl_lines="', "1 ", '"\na\n```']],
    longLines: [["`#!py", " ", "a"]],
    crowds: [["```py\n", "a # (1)\n", "```\n\n1. b"]],
    pairs: [["```py\n", "a # (1)\n", "```\n\n1. ", "b "]],
  },
  {
    syntaxes: ["macros", "cross-references", "magic-links", "smart-symbols", "highlight-settings"],
    dialect: FULL_MKDOCS,
    openers: ["{{ a ", "{% a ", "(c"],
    closers: ["a %} "],
    brackets: ["[a][b."],
    attributes: [["[a][", "b.", "c]"]],
    longLines: [
      ["@", "a/"],
      ["    :::py", " ", "a"],
    ],
    crowds: ["#1 (c) "],
  },
];
